<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.argand.registry.workflows">
    <workflow id="inner-resistance" label="Inner resistance from a spectrum" category="Time domain"
              description="Predict the resistance that a current pulse meets after a given time."
              class="org.argand.signal.internal.InnerResistanceWorkflow"/>
    <workflow id="voltage-response" label="Voltage under a recorded current" category="Time domain"
              description="Predict the voltage of a time record from a spectrum or a circuit, and give the error."
              class="org.argand.signal.internal.VoltageWorkflow"/>
    <workflow id="fit-time" label="Fit a circuit to a time record" category="Time domain"
              description="Fit a circuit to a time record, alone or together with a spectrum, with no start values."
              class="org.argand.signal.internal.FitTimeWorkflow"/>
    <workflow id="step-spectrum" label="Spectrum from a step or any load" category="Time domain"
              description="Turn a step or another broadband record into a spectrum with its trusted band, and join it to a swept one."
              class="org.argand.signal.internal.StepSpectrumWorkflow"/>
    <workflow id="sine-spectrum" label="Spectrum from sines" category="Time domain"
              description="Find the tones of a sine or multisine record, and give the impedance, distortion and drift at each."
              class="org.argand.signal.internal.SineWorkflow"/>
    <workflow id="streaming-drt" label="Streaming DRT" category="Time domain"
              description="Learn the distribution of relaxation times from a broadband time record, one sample at a time."
              class="org.argand.signal.internal.StreamingWorkflow"/>
    <workflow id="excitation" label="Design an excitation" category="Time domain"
              description="Design a multisine with a low crest factor, a step or a chirp for a band of frequencies."
              class="org.argand.signal.internal.ExcitationWorkflow"/>
  </extension>
</plugin>
