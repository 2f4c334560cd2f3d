<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Validation, corrections and the distribution of relaxation times -->
  <extension point="org.argand.registry.workflows">
    <workflow id="validate" label="Kramers-Kronig test" category="Validate"
              description="Test whether a spectrum can come from a linear, causal and unchanging system."
              class="org.argand.analysis.validation.internal.ValidateWorkflow"/>
  </extension>
</plugin>
