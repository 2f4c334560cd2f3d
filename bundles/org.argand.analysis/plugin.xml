<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Validation, corrections and the distribution of relaxation times -->
  <extension point="org.argand.registry.workflows">
    <workflow id="validate" label="Kramers-Kronig test" category="Validate"
              description="Test whether a spectrum can come from a linear, causal and unchanging system."
              class="org.argand.analysis.validation.internal.ValidateWorkflow"/>
    <workflow id="drt" label="Distribution of relaxation times" category="Model"
              description="Resolve a spectrum into its relaxations, without a circuit."
              class="org.argand.analysis.drt.internal.DrtWorkflow"/>
    <workflow id="drt-map" label="DRT map of a series" category="Series"
              description="Show how the distribution of relaxation times changes over a series."
              class="org.argand.analysis.drt.internal.DrtMapWorkflow"/>
  </extension>
  <!-- Trends, calibration and principal components -->
  <extension point="org.argand.registry.workflows">
    <workflow id="trend" label="Trend against a condition" category="Series"
              description="Follow the impedance, fitted parameters or DRT peaks along a condition, over replicates."
              class="org.argand.analysis.internal.series.TrendWorkflow"/>
    <workflow id="calibrate" label="Calibrate an estimator" category="Series"
              description="Learn to estimate any condition from spectra, with errors measured on left-out groups."
              class="org.argand.analysis.internal.series.CalibrateWorkflow"/>
    <workflow id="estimate" label="Apply a calibration" category="Series"
              description="Estimate a condition from new spectra, with an interval and a check of the calibrated domain."
              class="org.argand.analysis.internal.series.EstimateWorkflow"/>
    <workflow id="pca" label="Principal components" category="Series"
              description="Find the main ways in which spectra differ, and classify new spectra by them."
              class="org.argand.analysis.internal.series.PcaWorkflow"/>
  </extension>
</plugin>
