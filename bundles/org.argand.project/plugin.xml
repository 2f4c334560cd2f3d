<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.argand.registry.importers">
    <importer id="argand" label="Argand project" extensions="argand" class="org.argand.project.ProjectImporter"/>
  </extension>
</plugin>
