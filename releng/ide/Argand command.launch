<?xml version="1.0" encoding="UTF-8"?>
<!-- For Eclipse: a command, on the plain class path of the tests' project. -->
<launchConfiguration type="org.eclipse.jdt.launching.localJavaApplication">
  <stringAttribute key="org.eclipse.jdt.launching.PROJECT_ATTR" value="org.argand.tests"/>
  <stringAttribute key="org.eclipse.jdt.launching.MAIN_TYPE" value="org.argand.launcher.internal.DirectMain"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="analyze examples/randles.csv"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="--enable-native-access=ALL-UNNAMED -Dargand.home=.build/product"/>
  <stringAttribute key="org.eclipse.jdt.launching.WORKING_DIRECTORY" value="${workspace_loc:argand-releng}/.."/>
  <mapAttribute key="org.eclipse.debug.core.environmentVariables">
    <mapEntry key="ARGAND_USER_DIR" value=".build/ide/user"/>
  </mapAttribute>
</launchConfiguration>
