<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.argand.registry.workflows">
    <workflow id="fit" label="Fit a circuit" category="Model" description="Fit a circuit to a spectrum, with no need for start values."
              class="org.argand.fitting.internal.FitWorkflow"/>
  </extension>
</plugin>
