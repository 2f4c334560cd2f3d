package org.argand.bioimpedance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.argand.analysis.correction.Gaps;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** The Cole values of a tissue spectrum, freed of what the leads and electrodes add. */
public final class ColeWorkflow implements Workflow {
    private static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency", Unit.HERTZ, "Where the phase angle is read")
            .positive()
            .byDefault("50k")
            .labelled("Phase angle at");

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(ColeAnalysis.SETTINGS.stream(), Stream.of(FREQUENCY))
                .toList();
    }

    @Override
    public Result run(Run run) {
        ColeAnalysis cole = ColeAnalysis.of(run.spectra(), run);
        ColeFit fit = cole.fit(0);
        SpectrumCurve measured = SpectrumCurve.of(run.spectrum());
        double frequency = run.get(FREQUENCY);
        String at = Si.format(frequency, Unit.HERTZ, 3);
        double phase = measured.covers(frequency)
                ? -Math.toDegrees(measured.at(frequency).arg())
                : Double.NaN;
        Value.Quantity outside = cole.quantity(0, ColeFit::r0);
        Value.Quantity inside = cole.quantity(0, ColeFit::intracellular);
        List<String> answer = new ArrayList<>();
        answer.add("The resistance is " + Phrases.magnitude(outside) + " outside the cells and "
                + Phrases.magnitude(inside) + " inside them.");
        answer.add("The arc peaks at " + Si.format(fit.fc().value(), Unit.HERTZ, 3) + ", with α = "
                + Si.format(fit.alpha().value(), Unit.NONE, 2)
                + (Double.isNaN(phase)
                        ? "."
                        : "; the phase angle at " + at + " is " + Si.format(phase, Unit.DEGREE, 2) + "."));
        if (!fit.terms().isEmpty()) {
            answer.add("These values allow for " + cole.terms() + ".");
        }
        List<String> artefacts = Stream.concat(
                        fit.terms().stream()
                                .map(term -> term == ColeFit.Term.DELAY
                                                && fit.delay().value() > 0
                                        ? "hook, as a delay"
                                        : term.name().toLowerCase(Locale.ROOT)),
                        Artefacts.of(fit).stream().map(Artefacts.Artefact::name))
                .toList();
        Result.Builder result = Research.result()
                .answer(answer.toArray(String[]::new))
                .notices(Gaps.of(run.spectrum()).warning("The spectrum", frequency))
                .value("r0", "R0, at zero frequency", outside)
                .value("r_inf", "R∞, at infinite frequency", cole.quantity(0, ColeFit::rInfinity))
                .value("fc", "Characteristic frequency", cole.quantity(0, ColeFit::fc))
                .value("alpha", "α", cole.quantity(0, ColeFit::alpha))
                .value("r_extracellular", "Extracellular resistance", outside)
                .value("r_intracellular", "Intracellular resistance", inside)
                .value("membrane_capacitance", "Membrane capacitance", cole.quantity(0, ColeFit::membraneCapacitance))
                .value("phase_angle", "Phase angle −arg Z, measured at " + at, phase, Unit.DEGREE)
                .value("delay", "Time delay", cole.quantity(0, ColeFit::delay))
                .text("artefacts", "Artefacts", artefacts.isEmpty() ? "none found" : String.join("; ", artefacts))
                .notices(cole.doubts(0));
        if (Double.isNaN(phase)) {
            result.info(
                    "The sweep does not reach the frequency of the phase angle; set frequency to one that was measured.");
        }
        return result.fit(fit.fitted())
                .plots(fit.plots())
                .notices(fit.estimates().notices())
                .build();
    }
}
