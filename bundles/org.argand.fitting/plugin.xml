<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.argand.registry.workflows">
    <workflow id="analyze" label="Validate and fit" category="Model"
              description="Validate a spectrum and fit a circuit to it, searching for the best one if none is given."
              class="org.argand.fitting.internal.AnalyzeWorkflow"/>
    <workflow id="fit" label="Fit a circuit" category="Model" description="Fit a circuit to a spectrum, with no need for start values."
              class="org.argand.fitting.internal.FitWorkflow"/>
    <workflow id="suggest" label="Suggest circuits" category="Model"
              description="Search circuit topologies for those that describe a spectrum best, and rank them by BIC."
              class="org.argand.fitting.internal.SuggestWorkflow"/>
    <workflow id="fit-bands" label="Fit band by band" category="Model" description="Fit a small circuit to each frequency band of a spectrum."
              class="org.argand.fitting.internal.BandsWorkflow"/>
    <workflow id="fit-series" label="Fit a series" category="Series"
              description="Fit one circuit to many spectra, keeping each parameter's meaning and sharing some if you wish."
              class="org.argand.fitting.internal.SeriesWorkflow"/>
  </extension>
  <extension point="org.argand.registry.fitters">
    <fitter id="levenberg-marquardt" label="Levenberg-Marquardt" description="One descent from the start to the nearest minimum."
            class="org.argand.fitting.internal.fitters.LevenbergMarquardt"/>
    <fitter id="nelder-mead" label="Nelder-Mead simplex" description="A local search without derivatives."
            class="org.argand.fitting.internal.fitters.NelderMead"/>
    <fitter id="particle-swarm" label="Particle swarm" description="A global search without derivatives."
            class="org.argand.fitting.internal.fitters.ParticleSwarm"/>
    <fitter id="evolution" label="Evolution strategy" description="A global search by covariance matrix adaptation."
            class="org.argand.fitting.internal.fitters.Evolution"/>
    <fitter id="evolution-lm" label="Evolution strategy, then Levenberg-Marquardt" description="A global search, finished by a descent."
            class="org.argand.fitting.internal.fitters.Evolution$Hybrid"/>
  </extension>
</plugin>
