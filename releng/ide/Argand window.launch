<?xml version="1.0" encoding="UTF-8"?>
<!-- For Eclipse: the window, from the workspace's bundles and the target platform, as a plain launch of Equinox. -->
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="useProduct" value="true"/>
  <stringAttribute key="product" value="org.argand.workbench.product"/>
  <booleanAttribute key="default" value="true"/>
  <booleanAttribute key="automaticAdd" value="true"/>
  <booleanAttribute key="automaticValidate" value="false"/>
  <booleanAttribute key="useDefaultConfig" value="true"/>
  <booleanAttribute key="useDefaultConfigArea" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <booleanAttribute key="append.args" value="true"/>
  <stringAttribute key="pde.version" value="3.3"/>
  <stringAttribute key="location" value="${workspace_loc}/../runtime-argand"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-os ${target.os} -ws ${target.ws} -arch ${target.arch} -consoleLog open examples/randles.csv"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="--enable-native-access=ALL-UNNAMED -Dargand.home=.build/product"/>
  <stringAttribute key="org.eclipse.jdt.launching.WORKING_DIRECTORY" value="${workspace_loc:argand-releng}/.."/>
  <mapAttribute key="org.eclipse.debug.core.environmentVariables">
    <mapEntry key="ARGAND_USER_DIR" value=".build/ide/user"/>
  </mapAttribute>
</launchConfiguration>
