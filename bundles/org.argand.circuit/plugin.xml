<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.argand.registry.elements">
    <element id="R" label="Resistor" formula="Z = R" class="org.argand.circuit.internal.elements.PowerLaw$Resistor"/>
    <element id="C" label="Capacitor" formula="Z = 1/(jωC)" class="org.argand.circuit.internal.elements.PowerLaw$Capacitor"/>
    <element id="L" label="Inductor" formula="Z = jωL" class="org.argand.circuit.internal.elements.PowerLaw$Inductor"/>
    <element id="CPE" letter="Q" label="Constant phase element" formula="Z = 1/(Q·(jω)^n)"
             class="org.argand.circuit.internal.elements.ConstantPhase"/>
    <element id="W" label="Semi-infinite diffusion (Warburg)" formula="Z = σ·(1 − j)/√ω"
             class="org.argand.circuit.internal.elements.PowerLaw$Warburg"/>
    <element id="Wo" letter="T" label="Finite diffusion, blocking far side" formula="Z = R·coth(x)/x, x = √(jωτ)"
             class="org.argand.circuit.internal.elements.FiniteDiffusion$Open"/>
    <element id="Ws" letter="O" label="Finite diffusion, transmissive far side" formula="Z = R·tanh(x)/x, x = √(jωτ)"
             class="org.argand.circuit.internal.elements.FiniteDiffusion$Shorted"/>
  </extension>
  <extension point="org.argand.registry.circuits">
    <circuit id="rc" label="Series resistance and one ideal arc" text="R0-p(R1,C1)" category="General">
      <parameter name="R0" alias="Rs"/>
      <parameter name="R1" alias="Rp"/>
      <parameter name="C1" alias="Cp"/>
    </circuit>
    <circuit id="randles" label="Randles cell" text="R0-p(R1-W1,C1)" category="General">
      <parameter name="R0" alias="Rs"/>
      <parameter name="R1" alias="Rct"/>
      <parameter name="W1" alias="sigma"/>
      <parameter name="C1" alias="Cdl"/>
    </circuit>
  </extension>
  <extension point="org.argand.registry.workflows">
    <workflow id="simulate" label="Simulate a circuit" category="Model" description="Compute the spectrum of a circuit from its values."
              class="org.argand.circuit.internal.SimulateWorkflow"/>
  </extension>
</plugin>
