package org.argand.sensors.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.analysis.trend.Variable;
import org.argand.circuit.Circuit;
import org.argand.core.InputException;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;
import org.argand.fitting.ProjectFits;

/** The one number that a sensor's spectrum is reduced to: a quantity at one frequency, or a parameter of a circuit. */
final class SensorSignal {
    /** What is read at the frequency. Capacitance and conductance are those of a parallel pair. */
    enum Kind {
        MODULUS("|Z|", Unit.OHM),
        REAL("Z′", Unit.OHM),
        IMAGINARY("Z″", Unit.OHM),
        PHASE("The phase", Unit.DEGREE),
        CAPACITANCE("The capacitance", Unit.FARAD),
        CONDUCTANCE("The conductance", Unit.SIEMENS);

        private final String label;
        private final Unit unit;

        Kind(String label, Unit unit) {
            this.label = label;
            this.unit = unit;
        }

        Derived of(Spectrum spectrum) {
            return Derived.of(spectrum, i -> switch (this) {
                case MODULUS -> spectrum.modulus(i);
                case REAL -> spectrum.real(i);
                case IMAGINARY -> spectrum.imaginary(i);
                case PHASE -> Math.toDegrees(spectrum.impedance(i).arg());
                case CAPACITANCE -> spectrum.impedance(i).reciprocal().im() / spectrum.omega(i);
                case CONDUCTANCE -> spectrum.impedance(i).reciprocal().re();
            });
        }
    }

    private static final Setting<Kind> KIND = Setting.choice("signal", Kind.MODULUS, "What to read from each spectrum")
            .choicesLabelled("Modulus", "Real part", "Imaginary part", "Phase", "Capacitance", "Conductance");
    private static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency", Unit.HERTZ, "Where to read it; by default where it changes most")
            .positive()
            .optional();
    private static final Setting<String> CIRCUIT = Setting.circuit("circuit", "Fit this circuit instead")
            .optional()
            .labelled("Or fit a circuit")
            .advanced();
    private static final Setting<String> PARAMETER = Setting.text(
                    "parameter", "The circuit's parameter that is the signal, such as Rct")
            .optional()
            .offering(Offer.PARAMETERS)
            .advanced();
    static final List<Setting<?>> SETTINGS = List.of(KIND, FREQUENCY, CIRCUIT, PARAMETER, CurrentFits.USE);

    private SensorSignal() {}

    static Variable of(Run run, Result.Builder result) {
        if (run.find(CIRCUIT).isPresent() != run.find(PARAMETER).isPresent()) {
            throw new UsageException("give both a circuit and its parameter, or neither");
        }
        return run.find(CIRCUIT).isPresent() ? fitted(run, result) : read(run, result);
    }

    private static Variable fitted(Run run, Result.Builder result) {
        Circuit circuit = Circuit.parse(run.get(CIRCUIT), run.catalog());
        int index = circuit.indexOf(run.get(PARAMETER));
        List<FitResult> fits =
                ProjectFits.in(run).fitSeries(CircuitFit.of(circuit).in(run.context()), run.spectra(), List.of());
        fits.forEach(fit -> result.noticesAbout(
                fit.data(), CircuitChoice.among(List.of(fit)).warnings()));
        return Variable.of(
                "signal",
                run.get(PARAMETER),
                circuit.parameters().get(index).unit(),
                fits.stream().mapToDouble(fit -> fit.values()[index]).toArray());
    }

    private static Variable read(Run run, Result.Builder result) {
        Kind kind = run.get(KIND);
        List<Derived> curves = run.spectra().stream().map(kind::of).toList();
        double frequency = run.find(FREQUENCY)
                .orElseGet(() -> Arrays.stream(run.spectrum().frequenciesHz())
                        .filter(at ->
                                curves.stream().allMatch(curve -> curve.curve().covers(at)))
                        .boxed()
                        .max(Comparator.comparingDouble(at -> change(run.spectra(), curves, kind, at)))
                        .orElseThrow(() -> new InputException("the spectra have no frequency in common")));
        result.value("frequency", "Read at", frequency, Unit.HERTZ);
        return Variable.of(
                "signal",
                kind.label + " at " + Si.format(frequency, Unit.HERTZ, 3),
                kind.unit,
                curves.stream().mapToDouble(curve -> curve.at(frequency)).toArray());
    }

    /** The signal's spread, over what a given share of noise in Z would make of it. The scatter itself must not choose. */
    private static double change(List<Spectrum> spectra, List<Derived> curves, Kind kind, double frequencyHz) {
        double ohm = SpectrumCurve.of(spectra.getFirst()).at(frequencyHz).abs();
        double spread = Math.sqrt(StatUtils.variance(
                curves.stream().mapToDouble(curve -> curve.at(frequencyHz)).toArray()));
        return switch (kind) {
            case MODULUS, REAL, IMAGINARY -> spread / ohm;
            case PHASE -> spread;
            case CAPACITANCE -> spread * frequencyHz * ohm;
            case CONDUCTANCE -> spread * ohm;
        };
    }
}
