<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="argand" label="Argand"/>
  <iu>
    <query><expression type="match">id ~= /org.argand.*.feature.group/</expression></query>
    <category name="argand"/>
  </iu>
  <!-- No feature needs these, but a build against the site does: to compile, and to launch a product. -->
  <bundle id="org.jspecify.jspecify"/>
  <bundle id="org.eclipse.equinox.launcher"/>
  <bundle id="org.eclipse.equinox.simpleconfigurator"/>
</site>
