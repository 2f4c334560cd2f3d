<!-- For IntelliJ: a command, on the classes that the IDE has compiled. -->
<component name="ProjectRunConfigurationManager">
  <configuration name="Argand command" type="Application" factoryName="Application">
    <module name="argand"/>
    <option name="MAIN_CLASS_NAME" value="org.argand.launcher.internal.DirectMain"/>
    <option name="PROGRAM_PARAMETERS" value="analyze examples/randles.csv"/>
    <option name="VM_PARAMETERS" value="--enable-native-access=ALL-UNNAMED &quot;-Dargand.home=$PROJECT_DIR$/.build/product&quot;"/>
    <option name="WORKING_DIRECTORY" value="$PROJECT_DIR$"/>
    <envs><env name="ARGAND_USER_DIR" value="$PROJECT_DIR$/.build/ide/user"/></envs>
    <method v="2"><option name="Make" enabled="true"/></method>
  </configuration>
</component>
