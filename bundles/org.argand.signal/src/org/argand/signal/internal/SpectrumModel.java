package org.argand.signal.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.LumpedCircuit;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.Estimates;
import org.argand.fitting.FitResult;
import org.argand.fitting.ProjectFits;
import org.jspecify.annotations.Nullable;

/** What stands for a spectrum in the time domain: the user's circuit, fitted, or else a chain of RC pairs. */
final class SpectrumModel {
    static final Setting<String> CIRCUIT = Setting.circuit(
                    "circuit", "The circuit, or a model's name; by default a chain of RC pairs, which needs no model")
            .optional();
    private static final double POOR_FIT = 0.03;

    private final Circuit circuit;
    private final double[] values;
    private final @Nullable Estimates estimates;

    SpectrumModel(Circuit circuit, double[] values, @Nullable Estimates estimates) {
        this.circuit = circuit;
        this.values = values.clone();
        this.estimates = estimates;
    }

    /** Fits the run's spectrum, and adds to the result how well that went. */
    static SpectrumModel fit(Run run, Result.Builder result) {
        Spectrum spectrum = run.spectrum().select(i -> run.spectrum().modulus(i) > 0);
        SpectrumModel model;
        if (run.find(CIRCUIT).isPresent()) {
            FitResult fit = ProjectFits.in(run)
                    .fit(
                            CircuitFit.of(Circuit.parse(run.get(CIRCUIT), run.catalog()))
                                    .in(run.context()),
                            spectrum);
            result.fit(fit.fitted()).notices(fit.notices());
            model = new SpectrumModel(fit.circuit(), fit.values(), fit.estimates());
        } else {
            LumpedCircuit chain = LumpedCircuit.fittedTo(spectrum);
            result.info(
                    "No circuit was given, so a chain of RC pairs with non-negative weights stands for the spectrum.");
            model = new SpectrumModel(chain.circuit(), chain.values(), null);
        }
        Spectrum rebuilt =
                model.circuit.simulate(model.values, spectrum.sorted().frequenciesHz());
        double misfit = misfit(spectrum.sorted(), rebuilt);
        if (misfit > POOR_FIT) {
            result.warning("The model misses the spectrum by " + Phrases.roughPercent(misfit)
                    + " rms, and what follows from it is no better; validate the spectrum"
                    + (model.estimates == null ? "." : ", or leave the circuit out."));
        }
        result.value("spectrum_misfit", "Relative rms misfit of the spectrum", misfit, Unit.NONE)
                .plot(new SpectrumPlots()
                        .points("Data", spectrum)
                        .line("Model", rebuilt)
                        .nyquist());
        return model;
    }

    /** The rms of |ΔZ|/|Z| between spectra at the same frequencies. */
    static double misfit(Spectrum data, Spectrum model) {
        return SampledSignals.rms(IntStream.range(0, data.size())
                .mapToDouble(i -> model.impedance(i).minus(data.impedance(i)).abs() / data.modulus(i))
                .toArray());
    }

    /** Whether {@link #fit} has warned of the misfit as a whole. */
    boolean isPoorFor(Spectrum spectrum) {
        Spectrum data = spectrum.select(i -> spectrum.modulus(i) > 0);
        return misfit(data, circuit.simulate(values, data.frequenciesHz())) > POOR_FIT;
    }

    Circuit circuit() {
        return circuit;
    }

    double[] values() {
        return values.clone();
    }

    /** The uncertainties of a fitted circuit. */
    Optional<Estimates> estimates() {
        return Optional.ofNullable(estimates);
    }
}
