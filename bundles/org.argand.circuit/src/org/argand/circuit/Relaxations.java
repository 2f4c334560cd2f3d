package org.argand.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.internal.linear.NonNegative;

/** A series chain of lumped terms with fixed time constants. Its impedance is linear in the weights, so no starts are needed. */
record Relaxations(List<Term> terms) {
    /** With the weight w: w, s·w, w/s, w/(1 + sτ) and w·sτ/(1 + sτ). */
    enum Kind {
        RESISTOR,
        INDUCTOR,
        CAPACITOR,
        RC,
        RL
    }

    record Term(Kind kind, double tau, double weight) {
        Complex impedance(Complex s) {
            Complex shape = switch (kind) {
                case RESISTOR -> Complex.ONE;
                case INDUCTOR -> s;
                case CAPACITOR -> s.reciprocal();
                case RC -> s.times(tau).plus(1).reciprocal();
                case RL -> s.times(tau).reciprocal().plus(1).reciprocal();
            };
            return shape.times(weight);
        }
    }

    /** A resistor, an inductor and a capacitor. */
    static Relaxations plain() {
        return new Relaxations(
                List.of(new Term(Kind.RESISTOR, 0, 1), new Term(Kind.INDUCTOR, 0, 1), new Term(Kind.CAPACITOR, 0, 1)));
    }

    /** These terms and more, evenly spaced in ln τ. */
    Relaxations with(Kind kind, double fastestTau, double slowestTau, double perDecade) {
        List<Term> all = new ArrayList<>(terms);
        int steps = (int) Math.max(1, Math.ceil(Math.log10(slowestTau / fastestTau) * perDecade));
        for (int k = 0; k <= steps; k++) {
            all.add(new Term(kind, fastestTau * Math.pow(slowestTau / fastestTau, (double) k / steps), 1));
        }
        return new Relaxations(all);
    }

    /** These terms and their negatives, so that a fit may choose either sign. */
    Relaxations signed() {
        List<Term> all = new ArrayList<>(terms);
        all.addAll(negated().terms);
        return new Relaxations(all);
    }

    /** The chain with minus this impedance. */
    Relaxations negated() {
        return new Relaxations(terms.stream()
                .map(term -> new Term(term.kind, term.tau, -term.weight))
                .toList());
    }

    /** The non-negative multiples of these terms that are nearest to the spectrum, with weights 1/|Z|. */
    Relaxations fittedTo(Spectrum spectrum) {
        return fittedTo(
                term -> weighted(spectrum, i -> term.impedance(new Complex(0, spectrum.omega(i)))),
                weighted(spectrum, spectrum::impedance));
    }

    /** The same for any data that are linear in the impedance. Terms that get no weight are left out. */
    Relaxations fittedTo(Function<Term, double[]> response, double[] data) {
        double[] factors = NonNegative.solve(terms.stream().map(response).toList(), data);
        List<Term> kept = new ArrayList<>();
        for (int k = 0; k < factors.length; k++) {
            if (factors[k] > 0) {
                kept.add(new Term(terms.get(k).kind, terms.get(k).tau, terms.get(k).weight * factors[k]));
            }
        }
        return new Relaxations(kept);
    }

    private static double[] weighted(Spectrum spectrum, IntFunction<Complex> impedance) {
        double[] column = new double[2 * spectrum.size()];
        for (int i = 0; i < spectrum.size(); i++) {
            Complex z = impedance.apply(i);
            column[2 * i] = z.re() / spectrum.modulus(i);
            column[2 * i + 1] = z.im() / spectrum.modulus(i);
        }
        return column;
    }

    Complex impedance(Complex s) {
        return terms.stream().map(term -> term.impedance(s)).reduce(Complex.ZERO, Complex::plus);
    }

    /** The chain as circuit parts, whose names end in the suffix. */
    List<Node> parts(LumpedParts factory, String suffix) {
        List<Node> parts = new ArrayList<>();
        for (Term term : terms) {
            parts.add(
                    switch (term.kind) {
                        case RESISTOR -> factory.add("R", suffix, term.weight);
                        case INDUCTOR -> factory.add("L", suffix, term.weight);
                        case CAPACITOR -> factory.add("C", suffix, 1 / term.weight);
                        case RC ->
                            new Node.Parallel(List.of(
                                    factory.add("R", suffix, term.weight),
                                    factory.add("C", suffix, term.tau / term.weight)));
                        case RL ->
                            new Node.Parallel(List.of(
                                    factory.add("R", suffix, term.weight),
                                    factory.add("L", suffix, term.tau * term.weight)));
                    });
        }
        return parts;
    }
}
