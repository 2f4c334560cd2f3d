package org.argand.bioimpedance.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.analysis.correction.Gaps;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** The Cole values of a tissue spectrum, with a check for artefacts. */
public final class ColeWorkflow implements Workflow {
    static final Setting<Boolean> POLARISATION =
            Setting.flag("polarisation", "Allow for electrode polarisation, as a CPE in series");
    static final Setting<Boolean> HOOK =
            Setting.flag("hook", "Remove the high-frequency hook, as a stray capacitance in parallel");
    static final List<Setting<?>> MODEL = List.of(POLARISATION, HOOK, FrequencyRange.MIN, FrequencyRange.MAX);
    private static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency", Unit.HERTZ, "Where the phase angle is read")
            .positive()
            .byDefault("50k");

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(MODEL.stream(), Stream.of(FREQUENCY)).toList();
    }

    @Override
    public Result run(Run run) {
        Spectrum data = FrequencyRange.apply(run.settings(), run.spectrum());
        ColeFit cole = ColeFit.of(data, run.get(POLARISATION), run.get(HOOK), run.context());
        List<Artefacts.Artefact> artefacts = Artefacts.of(cole, run.get(POLARISATION), run.get(HOOK), run.context());
        SpectrumCurve measured = SpectrumCurve.of(run.spectrum());
        double frequency = run.get(FREQUENCY);
        Result.Builder result = Research.result()
                .notices(Gaps.of(run.spectrum()).warning("The spectrum", frequency))
                .value("r0", "R0, at zero frequency", cole.r0())
                .value("r_inf", "R∞, at infinite frequency", cole.rInfinity())
                .value("fc", "Characteristic frequency", cole.fc())
                .value("alpha", "α", cole.alpha())
                .value("r_extracellular", "Extracellular resistance", cole.r0())
                .value("r_intracellular", "Intracellular resistance", cole.intracellular())
                .value("membrane_capacitance", "Membrane capacitance", cole.membraneCapacitance())
                .value(
                        "phase_angle",
                        "Phase angle −arg Z, measured at " + Si.format(frequency, Unit.HERTZ, 3),
                        measured.covers(frequency)
                                ? -Math.toDegrees(measured.at(frequency).arg())
                                : Double.NaN,
                        Unit.DEGREE)
                .text(
                        "artefacts",
                        "Artefacts",
                        artefacts.isEmpty()
                                ? "none found"
                                : artefacts.stream()
                                        .map(Artefacts.Artefact::name)
                                        .collect(Collectors.joining(", ")));
        artefacts.forEach(artefact -> result.warning(artefact.advice()));
        if (!measured.covers(frequency)) {
            result.info(
                    "The sweep does not reach the frequency of the phase angle; set frequency to one that was measured.");
        }
        if (!(cole.intracellular().stderr() < cole.intracellular().value() / 2)) {
            result.warning(
                    "The spectrum shows too little of a tissue's arc to tell R0 from R∞, so the Cole values mean little.");
        } else if (cole.fc().value() < data.minFrequencyHz() || cole.fc().value() > data.maxFrequencyHz()) {
            result.warning(
                    "The characteristic frequency lies outside the measured range, so the Cole values are extrapolated from less than half an arc.");
        }
        return result.fit(cole.fitted())
                .plots(cole.fit().plots())
                .notices(cole.fit().notices())
                .build();
    }
}
