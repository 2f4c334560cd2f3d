<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.argand.phantom.feature" label="Argand Gelatine Phantom Workflows" version="1.0.0.qualifier" provider-name="Argand">
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0 (SPDX: EPL-2.0)</license>
  <requires>
    <import feature="org.argand.platform.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.argand.phantom" version="0.0.0"/>
</feature>
