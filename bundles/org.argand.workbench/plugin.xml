<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Argand" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Argand"/>
      <property name="applicationXMI" value="org.argand.workbench/Application.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.argand.workbench/org.argand.workbench.internal.window.Lifecycle"/>
      <!-- The workbench colours its controls itself, and starts sooner without the CSS engine. -->
      <property name="cssTheme" value="none"/>
      <!-- The layout is kept by the workbench itself, in a form that cannot hide new views. -->
      <property name="persistState" value="false"/>
      <property name="clearPersistedState" value="true"/>
    </product>
  </extension>
</plugin>
