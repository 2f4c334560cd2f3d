<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.argand.registry.drivers">
    <driver id="4294a" label="Agilent 4294A impedance analyser" description="TCP 5025 or GPIB. Not yet tried on hardware."
            class="org.argand.drivers.internal.Agilent4294a"/>
    <driver id="e4980a" label="Keysight E4980A and E4980AL LCR meters" description="TCP 5025 or GPIB. Not yet tried on hardware."
            class="org.argand.drivers.internal.KeysightE4980a"/>
    <driver id="emstat" label="PalmSens EmStat Pico and EmStat4" description="Serial port. Not yet tried on hardware."
            class="org.argand.drivers.internal.EmStat"/>
    <driver id="zennium" label="Zahner Zennium" description="TCP 260 to the Term program. Not yet tried on hardware."
            class="org.argand.drivers.internal.Zennium"/>
    <driver id="isx3" label="Sciospec ISX-3 and ISX-3mini" description="Serial port or TCP 5000. Not yet tried on hardware."
            class="org.argand.drivers.internal.SciospecIsx3"/>
    <driver id="nanovna" label="NanoVNA, -H and -H4" description="Serial port. Not yet tried on hardware."
            class="org.argand.drivers.internal.NanoVna"/>
  </extension>
</plugin>
