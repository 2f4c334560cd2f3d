<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.argand.platform.feature" label="Argand Platform" version="1.0.0.qualifier" provider-name="Argand">
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0 (SPDX: EPL-2.0)</license>
  <plugin id="org.argand.core" version="0.0.0"/>
  <plugin id="org.argand.circuit" version="0.0.0"/>
  <plugin id="org.argand.fitting" version="0.0.0"/>
  <plugin id="org.argand.analysis" version="0.0.0"/>
  <plugin id="org.argand.signal" version="0.0.0"/>
  <plugin id="org.argand.formats" version="0.0.0"/>
  <plugin id="org.argand.report" version="0.0.0"/>
  <plugin id="org.argand.instruments" version="0.0.0"/>
  <plugin id="org.argand.drivers" version="0.0.0"/>
  <plugin id="org.argand.batch" version="0.0.0"/>
  <plugin id="org.argand.testkit" version="0.0.0"/>
  <plugin id="org.argand.project" version="0.0.0"/>
  <plugin id="org.argand.registry" version="0.0.0"/>
  <plugin id="org.argand.cli" version="0.0.0"/>
  <plugin id="org.argand.workbench" version="0.0.0"/>
  <plugin id="org.argand.launcher" version="0.0.0"/>

  <!-- Needed at run time, though no bundle requires them. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di.extensions.supplier" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.addons.swt" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swtchart" version="0.0.0"/>
  <plugin id="org.eclipse.emf.edit" version="0.0.0"/>
  <plugin id="org.apache.aries.spifly.dynamic.bundle" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
