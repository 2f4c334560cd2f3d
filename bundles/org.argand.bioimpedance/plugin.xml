<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.argand.registry.workflows">
    <workflow id="cole" label="Cole analysis of tissue" category="Bioimpedance"
              description="Fit the Cole model, derive the intra- and extracellular values, and flag artefacts. For research only."
              class="org.argand.bioimpedance.internal.ColeWorkflow"/>
    <workflow id="fluid-change" label="Fluid change" category="Bioimpedance"
              description="Follow the relative change of body fluid over repeated spectra. For research only."
              class="org.argand.bioimpedance.internal.FluidChangeWorkflow"/>
    <workflow id="electrode-contacts" label="Errors from electrode contacts" category="Bioimpedance"
              description="Simulate what contact impedances do to a four-electrode measurement. For research only."
              class="org.argand.bioimpedance.internal.ContactsWorkflow"/>
    <workflow id="cell-layer" label="Cell layer over time" category="Bioimpedance"
              description="Follow a cell layer's barrier resistance and capacitance, and find the frequency to track it at. For research only."
              class="org.argand.bioimpedance.internal.CellLayerWorkflow"/>
    <workflow id="flow-cytometry" label="Flow cytometry" category="Bioimpedance"
              description="Count and size cells from impedance pulses. For research only."
              class="org.argand.bioimpedance.internal.CytometryWorkflow"/>
    <workflow id="cardiorespiratory" label="Breathing and heartbeat" category="Bioimpedance"
              description="Split an impedance signal into its respiratory and cardiac parts. For research only."
              class="org.argand.bioimpedance.internal.CardiorespiratoryWorkflow"/>
    <workflow id="pacing-limits" label="Pacing-rate limits" category="Bioimpedance"
              description="Calculate floating pacing-rate limits offline. For research only."
              class="org.argand.bioimpedance.internal.PacingLimitsWorkflow"/>
  </extension>
</plugin>
