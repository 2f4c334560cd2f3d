package org.argand.sensors.internal;

import java.util.List;
import org.argand.circuit.Circuit;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;

/**
 * The resistive plateau of a contactless sensor: a resistance R between two access capacitors Ca, with a stray Cs across
 * all three. It starts at the zero 1/(π·R·Ca), and ends at the pole of R with Ca/2 and Cs in series. The phase is nearest
 * to zero at their geometric mean.
 */
public final class ContactlessWorkflow implements Workflow {
    private static final Setting<Double> RESISTANCE = Setting.number(
                    "resistance", Unit.OHM, "The sensed resistance, for a design")
            .positive()
            .optional();
    private static final Setting<Double> ACCESS = Setting.number(
                    "access_capacitance", Unit.FARAD, "Each of the two access capacitors")
            .positive()
            .usually(1e-18, 1e-3)
            .optional();
    private static final Setting<Double> STRAY = Setting.number(
                    "stray_capacitance", Unit.FARAD, "The capacitance across the sensor")
            .positive()
            .usually(1e-18, 1e-3)
            .optional();
    private static final List<Setting<?>> DESIGN = List.of(RESISTANCE, ACCESS, STRAY);
    private static final double NARROW = 10;

    @Override
    public Inputs inputs() {
        return Inputs.together(Inputs.Kind.SPECTRA, 0, 1);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(RESISTANCE, ACCESS, STRAY, FrequencyRange.MIN, FrequencyRange.MAX);
    }

    @Override
    public Result run(Run run) {
        if (run.settings().text(DESIGN).size() != (run.spectra().isEmpty() ? DESIGN.size() : 0)) {
            throw new UsageException(
                    "give either a spectrum, or all of resistance, access_capacitance and stray_capacitance");
        }
        Circuit circuit = Circuit.parse("contactless", run.catalog());
        Result.Builder result = Result.builder();
        double[] values;
        if (run.spectra().isEmpty()) {
            values = new double[] {run.get(ACCESS) / 2, run.get(RESISTANCE), run.get(STRAY)};
        } else {
            FitResult fit =
                    CircuitFit.of(circuit).in(run.context()).fit(FrequencyRange.apply(run.settings(), run.spectrum()));
            values = fit.values();
            result.value("resistance", "Sensed resistance", fit.quantity("R1"))
                    .value(
                            "access_capacitance",
                            "Each access capacitor",
                            fit.estimates().derived(Unit.FARAD, p -> 2 * p[0]))
                    .value("stray_capacitance", "Stray capacitance", fit.quantity("C2"))
                    .fit(fit.fitted())
                    .plots(fit.plots())
                    .notices(fit.notices());
        }
        double low = 1 / (2 * Math.PI * values[1] * values[0]);
        double high = low * (1 + values[0] / values[2]);
        double tracking = Math.sqrt(low * high);
        Spectrum there = circuit.simulate(values, new double[] {tracking});
        result.value("plateau_low", "The plateau starts at", low, Unit.HERTZ)
                .value("plateau_high", "It ends at", high, Unit.HERTZ)
                .value("tracking_frequency", "Best tracking frequency", tracking, Unit.HERTZ)
                .value(
                        "tracking_phase",
                        "Phase there",
                        Math.toDegrees(there.impedance(0).arg()),
                        Unit.DEGREE);
        if (high / low < NARROW) {
            result.warning(
                    "The stray capacitance leaves less than a decade of plateau. Track the conductance above its start, with the dark admittance subtracted.");
        }
        if (run.spectra().isEmpty()) {
            SpectrumPlots plots = new SpectrumPlots()
                    .line("Design", circuit.simulate(values, new Sweep(100 * high, low / 100, 20).frequenciesHz()))
                    .points("Tracking", there);
            result.plot(plots.bodeModulus()).plot(plots.bodePhase());
        }
        return result.build();
    }
}
