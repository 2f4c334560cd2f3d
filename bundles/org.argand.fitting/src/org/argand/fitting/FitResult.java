package org.argand.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Plot;
import org.argand.core.plot.SpectrumPlots;
import org.argand.fitting.internal.spectrum.Misfit;

/** A circuit fitted to a spectrum. N is the number of points used, and P that of the free parameters. */
public final class FitResult {
    private static final double CURVE_PER_DECADE = 30;

    private final Circuit circuit;
    private final Spectrum data;
    private final Spectrum model;
    private final Estimates estimates;
    private final double chi2;

    FitResult(Circuit circuit, Spectrum data, Estimates estimates) {
        this.circuit = circuit;
        this.data = data;
        this.estimates = estimates;
        model = Misfit.model(circuit, estimates.values(), data.frequenciesHz());
        chi2 = Misfit.chi2(data, model);
    }

    public Circuit circuit() {
        return circuit;
    }

    /** The points used, in the order measured. */
    public Spectrum data() {
        return data;
    }

    /** The fitted circuit at the frequencies of {@link #data()}. */
    public Spectrum model() {
        return model;
    }

    /** Errors, correlations and derived quantities, in the order of the circuit's parameters. */
    public Estimates estimates() {
        return estimates;
    }

    /** The values in the order of the circuit's parameters. */
    public double[] values() {
        return estimates.values();
    }

    /** A parameter by name or alias, with its unit and standard error. */
    public Value.Quantity quantity(String name) {
        return estimates.quantity(circuit.indexOf(name));
    }

    /** A parameter's value by name or alias. */
    public double value(String name) {
        return estimates.value(circuit.indexOf(name));
    }

    /** Σ |Zdata − Zmodel|² / |Zdata|², whatever weights the fit had. */
    public double chi2() {
        return chi2;
    }

    /** χ² / (2N − P). */
    public double reducedChi2() {
        return chi2 / (2 * data.size() - estimates.freeParameters());
    }

    /** Akaike's criterion, 2N·ln(χ²/2N) + 2P. Lower is better. */
    public double aic() {
        return Misfit.deviance(chi2, data.size()) + 2 * estimates.freeParameters();
    }

    /** The Bayesian criterion, 2N·ln(χ²/2N) + P·ln(2N). Lower is better. */
    public double bic() {
        return Misfit.bic(chi2, data.size(), estimates.freeParameters());
    }

    /** What the user should be told about this fit. Pass it on. */
    public List<Notice> notices() {
        return estimates.notices();
    }

    /** The fit as a result stores and shows it. */
    public FittedCircuit fitted() {
        List<FittedCircuit.Estimate> all = new ArrayList<>();
        for (CircuitParameter parameter : circuit.parameters()) {
            int i = all.size();
            all.add(new FittedCircuit.Estimate(
                    parameter.name(),
                    parameter.alias(),
                    estimates.value(i),
                    estimates.stderr(i),
                    parameter.unit(),
                    estimates.status(i)));
        }
        List<Double> frequencies = Arrays.stream(data.frequenciesHz()).boxed().toList();
        return new FittedCircuit(circuit.text(), circuit.model(), all, chi2, bic(), frequencies);
    }

    /** The fitted circuit over the range of the data, densely enough to draw as a line. */
    public Spectrum curve() {
        if (data.minFrequencyHz() == data.maxFrequencyHz()) {
            return model;
        }
        double decades = Math.log10(data.maxFrequencyHz() / data.minFrequencyHz());
        double steps = Math.ceil(Math.max(100, decades * CURVE_PER_DECADE));
        double[] frequencies = new double[(int) steps + 1];
        Arrays.setAll(frequencies, i -> data.minFrequencyHz() * Math.pow(10, decades * i / steps));
        return Misfit.model(circuit, values(), frequencies);
    }

    /** Data and fit as {@code nyquist}, {@code bode-modulus} and {@code bode-phase}, and the {@code residuals}. */
    public List<Plot> plots() {
        List<Plot> plots = new ArrayList<>(
                new SpectrumPlots().points("Data", data).line("Fit", curve()).all());
        plots.add(SpectrumPlots.residuals("residuals", "Residuals of the fit", data, model));
        return plots;
    }
}
