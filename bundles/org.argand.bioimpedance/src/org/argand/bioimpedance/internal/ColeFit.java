package org.argand.bioimpedance.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.circuit.Evaluator;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.circuit.Parameter;
import org.argand.core.plot.Plot;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.workflow.Context;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.Estimates;
import org.argand.fitting.FitResult;
import org.argand.fitting.LeastSquares;

/**
 * Cole's tissue model, Z = R∞ + (R0 − R∞)/(1 + (jf/fc)^α), and what follows from it in Fricke's circuit: Re in parallel
 * with Ri and Cm in series.
 *
 * @param estimates the circuit's parameters, and after them the delay in radians at the highest frequency, if there is one
 */
record ColeFit(Spectrum data, Set<Term> terms, Circuit circuit, Estimates estimates) {
    /** Smaller relative residuals are rounding. */
    private static final double ROUNDING = 1e-9;

    /** What the leads and electrodes may add to a tissue's impedance. */
    enum Term {
        /** The factor exp(−jω·Td). */
        DELAY,
        /** A capacitance across everything. */
        HOOK,
        /** A CPE in series. */
        POLARISATION
    }

    private static final int R_INFINITY = 0;
    private static final int DROP = 1;
    private static final int TAU = 2;
    private static final int ALPHA = 3;
    private static final Parameter LAG = Parameter.between("delay", Unit.NONE, -Math.PI, Math.PI);
    private static final Map<String, String> MEANINGS = Map.of(
            "R1", "Rinf", "Zarc1_0", "dR", "Zarc1_1", "tau", "Zarc1_2", "alpha", "CPE1_0", "Qel", "CPE1_1", "nel", "C1",
            "Cstray");

    static ColeFit of(Spectrum spectrum, Set<Term> terms, Context context) {
        // R∞ is not named R0 here, which in Cole's terms is the other end of the arc.
        String series = terms.contains(Term.POLARISATION) ? "R1-Zarc1-CPE1" : "R1-Zarc1";
        Circuit circuit = Circuit.parse(terms.contains(Term.HOOK) ? "p(" + series + ",C1)" : series, context.catalog());
        CircuitFit fit = CircuitFit.of(circuit).in(context);
        if (!terms.contains(Term.DELAY)) {
            return new ColeFit(spectrum, terms, circuit, fit.fit(spectrum).estimates());
        }
        // A tissue's phase is small at the top of its band, so what is measured there is a first guess of the delay.
        double lag = -spectrum.sorted().impedance(spectrum.size() - 1).arg();
        FitResult start = fit.fit(spectrum.mapPoints(
                i -> spectrum.impedance(i).times(turn(-lag, spectrum.frequencyHz(i) / spectrum.maxFrequencyHz()))));
        int size = circuit.parameters().size();
        Evaluator plain = new Evaluator(
                circuit,
                IntStream.range(0, spectrum.size()).mapToDouble(spectrum::omega).toArray());
        double top = spectrum.maxFrequencyHz();
        LeastSquares problem = LeastSquares.of(2 * spectrum.size(), (p, residuals) -> {
                    plain.evaluate(Arrays.copyOf(p, size));
                    for (int i = 0; i < spectrum.size(); i++) {
                        Complex ratio = new Complex(plain.real()[i], plain.imaginary()[i])
                                .times(turn(p[size], spectrum.frequencyHz(i) / top))
                                .over(spectrum.impedance(i));
                        residuals[2 * i] = ratio.re() - 1;
                        residuals[2 * i + 1] = ratio.im();
                    }
                })
                .progress(context.progress());
        double[] values = start.values();
        for (int k = 0; k < values.length; k++) {
            Parameter declared = circuit.parameters().get(k).declared();
            problem.parameter(
                    new Parameter(
                            circuit.parameters().get(k).name(),
                            declared.unit(),
                            declared.scale(),
                            declared.min(),
                            declared.max()),
                    values[k]);
        }
        problem.parameter(LAG, lag).alsoFrom(Arrays.copyOf(fit.fit(spectrum).values(), values.length + 1));
        return new ColeFit(spectrum, terms, circuit, problem.solve());
    }

    private static Complex turn(double lagAtTheTop, double shareOfTheTop) {
        return Complex.polar(1, -lagAtTheTop * shareOfTheTop);
    }

    private Spectrum model(double[] frequenciesHz) {
        int size = circuit.parameters().size();
        Spectrum plain = circuit.simulate(Arrays.copyOf(estimates.values(), size), frequenciesHz);
        double lag = terms.contains(Term.DELAY) ? estimates.value(size) : 0;
        return plain.mapPoints(i -> plain.impedance(i).times(turn(lag, frequenciesHz[i] / data.maxFrequencyHz())));
    }

    /** Zmodel/Zdata − 1, in the order of frequency. */
    List<Complex> residuals() {
        Spectrum sorted = data.sorted();
        Spectrum model = model(sorted.frequenciesHz());
        return IntStream.range(0, sorted.size())
                .mapToObj(i -> model.impedance(i).over(sorted.impedance(i)).plus(-1))
                .toList();
    }

    /** The rms of the residuals. */
    double misfit() {
        return Math.sqrt(estimates.sumOfSquares() / data.size());
    }

    /** Exact fits tie, so that rounding does not decide among them. */
    double bic() {
        int count = 2 * data.size();
        return count * Math.log(Math.max(estimates.sumOfSquares() / count, ROUNDING * ROUNDING))
                + estimates.freeParameters() * Math.log(count);
    }

    List<Plot> plots() {
        Spectrum curve = model(new Sweep(data.maxFrequencyHz(), data.minFrequencyHz(), 30).frequenciesHz());
        List<Plot> plots = new ArrayList<>(
                new SpectrumPlots().points("Data", data).line("Fit", curve).all());
        plots.add(SpectrumPlots.residuals("residuals", "Residuals of the fit", data, model(data.frequenciesHz())));
        return plots;
    }

    /** The circuit, with each parameter's meaning. A delay is no part of it. */
    FittedCircuit fitted() {
        List<FittedCircuit.Estimate> all = new ArrayList<>();
        for (CircuitParameter parameter : circuit.parameters()) {
            int k = all.size();
            all.add(new FittedCircuit.Estimate(
                    parameter.name(),
                    MEANINGS.getOrDefault(parameter.name(), ""),
                    estimates.value(k),
                    estimates.stderr(k),
                    parameter.unit(),
                    estimates.status(k)));
        }

        return new FittedCircuit(
                circuit.text(),
                circuit.model(),
                all,
                estimates.sumOfSquares(),
                bic(),
                Arrays.stream(data.frequenciesHz()).boxed().toList());
    }

    /** A function of Re and Ri, with its error. */
    Value.Quantity ofResistances(Unit unit, DoubleBinaryOperator formula) {
        return derived(unit, p -> {
            double r0 = p[R_INFINITY] + p[DROP];
            return formula.applyAsDouble(r0, r0 * p[R_INFINITY] / p[DROP]);
        });
    }

    private Value.Quantity derived(Unit unit, ToDoubleFunction<double[]> formula) {
        return estimates.derived(unit, formula);
    }

    /** R0, which is also the extracellular resistance. */
    Value.Quantity r0() {
        return ofResistances(Unit.OHM, (outside, inside) -> outside);
    }

    Value.Quantity rInfinity() {
        return estimates.quantity(R_INFINITY);
    }

    Value.Quantity fc() {
        return derived(Unit.HERTZ, p -> 1 / (2 * Math.PI * p[TAU]));
    }

    Value.Quantity alpha() {
        return estimates.quantity(ALPHA);
    }

    /** Ri = R0·R∞/(R0 − R∞). */
    Value.Quantity intracellular() {
        return ofResistances(Unit.OHM, (outside, inside) -> inside);
    }

    /** Cm = 1/(2π·fc·(Re + Ri)), the capacitor that gives the same fc; Re + Ri = R0²/(R0 − R∞). */
    Value.Quantity membraneCapacitance() {
        return derived(Unit.FARAD, p -> p[TAU] * p[DROP] / Math.pow(p[R_INFINITY] + p[DROP], 2));
    }

    /** Td, which is positive if the voltage is read late; NaN without that term. */
    Value.Quantity delay() {
        return terms.contains(Term.DELAY)
                ? derived(Unit.SECOND, p -> p[p.length - 1] / (2 * Math.PI * data.maxFrequencyHz()))
                : Value.of(Double.NaN, Unit.SECOND);
    }

    /** NaN without that term. */
    Value.Quantity strayCapacitance() {
        return terms.contains(Term.HOOK) ? estimates.quantity(circuit.indexOf("C1")) : Value.of(Double.NaN, Unit.FARAD);
    }
}
