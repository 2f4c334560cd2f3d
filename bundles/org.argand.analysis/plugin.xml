<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Validation, corrections and the distribution of relaxation times -->
  <extension point="org.argand.registry.workflows">
    <workflow id="validate" label="Kramers-Kronig test" category="Validate"
              description="Test whether a spectrum can come from a linear, causal and unchanging system."
              class="org.argand.analysis.validation.internal.ValidateWorkflow"/>
    <workflow id="zhit" label="Z-HIT" category="Validate"
              description="Rebuild the modulus from the phase, to reveal and repair drift."
              class="org.argand.analysis.validation.internal.ZHitWorkflow"/>
    <workflow id="compensate" label="Open, short and load compensation" category="Correct"
              description="Remove the fixture and the leads, from measurements of standards."
              class="org.argand.analysis.correction.internal.CompensateWorkflow"/>
    <workflow id="subtract" label="Subtract a circuit or spectrum" category="Correct"
              description="Take a known part out of a spectrum, in series or in parallel."
              class="org.argand.analysis.correction.internal.SubtractWorkflow"/>
    <workflow id="average" label="Average spectra" category="Correct"
              description="Average repeated sweeps, with the standard error at each frequency."
              class="org.argand.analysis.correction.internal.AverageWorkflow"/>
    <workflow id="join" label="Join bands" category="Correct"
              description="Join spectra of different frequency bands into one."
              class="org.argand.analysis.correction.internal.JoinWorkflow"/>
    <workflow id="normalize-area" label="Normalise to an area" category="Correct"
              description="Scale a spectrum to 1 cm² of electrode, or to another area."
              class="org.argand.analysis.correction.internal.AreaWorkflow"/>
    <workflow id="drt" label="Distribution of relaxation times" category="Model"
              description="Resolve a spectrum into its relaxations, without a circuit."
              class="org.argand.analysis.drt.internal.DrtWorkflow"/>
    <workflow id="drt-map" label="DRT map of a series" category="Series"
              description="Show how the distribution of relaxation times changes over a series."
              class="org.argand.analysis.series.internal.DrtMapWorkflow"/>
  </extension>
  <!-- Trends, calibration and principal components -->
  <extension point="org.argand.registry.workflows">
    <workflow id="trend" label="Trend against a condition" category="Series"
              description="Follow the impedance, fitted parameters or DRT peaks along a condition, over replicates."
              class="org.argand.analysis.series.internal.TrendWorkflow"/>
    <workflow id="calibrate" label="Calibrate an estimator" category="Series"
              description="Learn to estimate any condition from spectra, with errors measured on left-out groups."
              class="org.argand.analysis.series.internal.CalibrateWorkflow"/>
    <workflow id="estimate" label="Apply a calibration" category="Series"
              description="Estimate a condition from new spectra, with an interval and a check of the calibrated domain."
              class="org.argand.analysis.series.internal.EstimateWorkflow"/>
    <workflow id="pca" label="Principal components" category="Series"
              description="Find the main ways in which spectra differ, and classify new spectra by them."
              class="org.argand.analysis.series.internal.PcaWorkflow"/>
  </extension>
</plugin>
