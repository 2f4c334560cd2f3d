<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.argand.registry.importers">
    <importer id="gamry" label="Gamry" extensions="dta" class="org.argand.formats.internal.importers.Gamry"/>
    <importer id="biologic-mpt" label="BioLogic text" extensions="mpt,txt" class="org.argand.formats.internal.importers.BioLogicText"/>
    <importer id="text" label="Delimited text" extensions="csv,tsv,txt,dat" class="org.argand.formats.internal.importers.DelimitedText"/>
  </extension>
</plugin>
