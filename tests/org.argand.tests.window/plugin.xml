<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="fragment" point="org.eclipse.e4.workbench.model">
    <fragment uri="fragment.e4xmi" apply="always"/>
  </extension>
  <extension point="org.argand.registry.workflows">
    <workflow id="probe" label="Probe" category="Testing" description="Scale the first point's real part."
              class="org.argand.tests.window.ProbeWorkflow"/>
  </extension>
</plugin>
