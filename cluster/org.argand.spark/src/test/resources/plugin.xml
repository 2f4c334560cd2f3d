<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.argand.registry.workflows">
    <workflow id="victim" label="Waits to be killed" class="org.argand.spark.Victim"/>
  </extension>
</plugin>
