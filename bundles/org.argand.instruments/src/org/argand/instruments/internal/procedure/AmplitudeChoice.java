package org.argand.instruments.internal.procedure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.argand.core.Si;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Capabilities.Range;
import org.argand.core.instrument.Control;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Result;

/**
 * Of the trials within the limits that are quiet and agree with the smallest quiet one, the one with the best goodness
 * of fit. Agreement is asked for because a sample driven too hard can still obey the Kramers-Kronig relations.
 */
final class AmplitudeChoice {
    /** The least current is 5 µA for a sweep from 100 kHz, and in proportion for others. */
    private static final double LEAST_AMPERE_PER_HERTZ = 5e-6 / 100e3;

    private final Control control;
    private final Range limits;
    private final Criteria criteria;
    private final List<TrialSpectrum> trials;
    private final Optional<TrialSpectrum> reference;

    AmplitudeChoice(List<TrialSpectrum> trials, Control control, Range limits, Criteria criteria) {
        this.control = control;
        this.limits = limits;
        this.criteria = criteria;
        this.trials =
                trials.stream().sorted(Comparator.comparingDouble(this::rms)).toList();
        reference = this.trials.stream()
                .filter(trial -> trial.flaw(criteria).isEmpty())
                .findFirst();
    }

    /** The rms amplitudes that the instrument allows and that keep the voltage across this impedance linear. */
    static Range limits(Control control, Range instrument, double linearVoltRms, double modulusOhm, double highestHz) {
        return control == Control.VOLTAGE
                ? new Range(instrument.min(), Math.min(instrument.max(), linearVoltRms))
                : new Range(
                        Math.max(instrument.min(), LEAST_AMPERE_PER_HERTZ * highestHz),
                        Math.min(instrument.max(), linearVoltRms / modulusOhm));
    }

    static void report(Range limits, Control control, double modulusOhm, Result.Builder result) {
        result.value("dc_offset", "DC offset", 0, control.unit())
                .value("impedance", "|Z| for the limits", modulusOhm, Unit.OHM)
                .value("amplitude_min", "Least amplitude, rms", limits.min(), control.unit())
                .value("amplitude_max", "Largest amplitude, rms", limits.max(), control.unit());
    }

    private double rms(TrialSpectrum trial) {
        return trial.amplitude(control).orElseThrow().rms();
    }

    private double deviation(TrialSpectrum trial) {
        return reference.map(small -> small.deviation(trial)).orElse(Double.NaN);
    }

    private String flaw(TrialSpectrum trial) {
        if (!limits.contains(rms(trial))) {
            return rms(trial) > limits.max() ? "above the limit" : "below the limit";
        }
        return trial.flaw(criteria).isEmpty() && deviation(trial) > criteria.tolerance()
                ? "not linear"
                : trial.flaw(criteria);
    }

    /** Reports the evidence, and returns the choice if any trial is fit. */
    Optional<Amplitude> decide(Result.Builder result) {
        List<TrialSpectrum> fit =
                trials.stream().filter(trial -> flaw(trial).isEmpty()).toList();
        Optional<TrialSpectrum> best = fit.stream().min(Comparator.comparingDouble(TrialSpectrum::goodness));
        Table.Builder table = Table.builder("amplitude", "Amplitude")
                .column("amplitude_rms", "Amplitude, rms", control.unit())
                .column("noise", "Noise / |Z|")
                .column("deviation", "Deviation / |Z|")
                .column("goodness", "Goodness of fit")
                .column("finding", "Finding");
        for (TrialSpectrum trial : trials) {
            table.row(
                    rms(trial),
                    trial.noise(),
                    deviation(trial),
                    trial.goodness(),
                    Findings.of(trial, best, flaw(trial)));
        }
        double[] amplitudes = trials.stream().mapToDouble(this::rms).toArray();
        result.table(table.build())
                .plot(Plot.of(
                        "amplitude",
                        "Choice of the amplitude",
                        Axis.log("Amplitude, rms", control.unit()),
                        Axis.log("Share of |Z|", Unit.PERCENT),
                        Series.points(
                                "Kramers-Kronig residual",
                                amplitudes,
                                trials.stream()
                                        .mapToDouble(trial -> 100 * Math.sqrt(trial.goodness()))
                                        .toArray()),
                        Series.line(
                                "Noise limit",
                                amplitudes,
                                trials.stream()
                                        .mapToDouble(trial -> 100 * criteria.noise())
                                        .toArray())));
        if (best.isEmpty()) {
            result.warning("No amplitude from " + Si.format(limits.min(), control.unit()) + " to "
                    + Si.format(limits.max(), control.unit()) + " rms is both quiet and linear. Average more, let the"
                    + " sample rest first, or raise noise_limit.");
        }
        best.ifPresent(trial -> result.value("amplitude_rms", "Amplitude, rms", rms(trial), control.unit()));
        return best.flatMap(trial -> trial.amplitude(control));
    }
}
