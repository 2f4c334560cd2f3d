package org.argand.circuit.internal.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.argand.core.Complex;
import org.argand.core.InputException;

/**
 * The inverse of a Laplace transform F(s), as a sum of modes.
 *
 * <p>A contour around the negative real axis misses the poles of a circuit that rings, and would give a smooth, wrong
 * answer. So those poles are found, taken out of F, and added as modes of their own. Cauchy's integral then shows whether
 * any are left.
 */
public final class Inversion {
    /** Poles nearer to the negative real axis than this angle lie well inside the contour. */
    private static final double WIDEST_ANGLE = Math.toRadians(176);

    private static final double[] START_ANGLES = {90.01, 110, 140, 168};
    private static final double FASTEST_RATE = 1e13;
    private static final int MAX_POLES = 100;

    private final UnaryOperator<Complex> transform;
    private final List<Mode> poles = new ArrayList<>();

    private Inversion(UnaryOperator<Complex> transform) {
        this.transform = transform;
    }

    /** For a transform that is known to be analytic off the negative real axis. */
    public static Inversion ofRelaxation(UnaryOperator<Complex> transform) {
        return new Inversion(transform);
    }

    /**
     * For any transform, to be used between the two times.
     *
     * @param name what it belongs to, for the message
     * @throws InputException if its poles cannot all be found
     */
    public static Inversion ofRinging(UnaryOperator<Complex> transform, double earliestS, double latestS, String name) {
        Inversion inversion = new Inversion(transform);
        double fastest = Math.max(FASTEST_RATE, 1e5 / earliestS);
        for (int perDecade = 3; perDecade <= 300 && inversion.poles.size() < MAX_POLES; perDecade *= 10) {
            for (double rate = 0.01 / latestS; rate < fastest; rate *= Math.pow(10, 1.0 / perDecade)) {
                for (int k = 0; k < (perDecade <= 30 ? START_ANGLES.length : 1); k++) {
                    inversion
                            .newton(Complex.polar(rate, Math.toRadians(START_ANGLES[k])))
                            .ifPresent(inversion::addPole);
                }
            }
            if (inversion.isComplete(earliestS, latestS)) {
                return inversion;
            }
        }
        throw new InputException("the time response of " + name
                + " rings in more ways than can be resolved; add its losses, or leave out its inductance");
    }

    /** The modes whose sum is f(t) for every t between the two times. */
    public List<Mode> modes(double earliestS, double latestS, double spacing) {
        List<Mode> outside = polesFasterThan(0.01 / latestS);
        List<Mode> modes = new ArrayList<>(outside);
        Mode.contour(earliestS, latestS, spacing).forEach(node -> modes.add(node.times(without(outside, node.rate()))));
        return modes;
    }

    /** Slower poles are deep inside the contour, and taking them out would only cost digits. */
    private List<Mode> polesFasterThan(double rate) {
        return poles.stream().filter(pole -> pole.rate().abs() > rate).toList();
    }

    private Complex without(List<Mode> removed, Complex s) {
        Complex value = transform.apply(s);
        for (Mode pole : removed) {
            Complex residue = pole.amplitude().times(0.5);
            value = value.minus(residue.over(s.minus(pole.rate())))
                    .minus(residue.conjugate().over(s.minus(pole.rate().conjugate())));
        }
        return value;
    }

    /** Newton's method on 1/(s·F). It gives up when it leaves the start's neighbourhood, which other starts cover. */
    private Optional<Complex> newton(Complex start) {
        Complex s = start;
        for (int iteration = 0; iteration < 30; iteration++) {
            Complex near = s.times(1 + 1e-8);
            Complex value = transform.apply(s).times(s);
            if (!value.isFinite()) {
                return iteration > 0 ? Optional.of(s) : Optional.empty();
            }
            Complex step = near.minus(s)
                    .over(Complex.ONE.minus(value.over(transform.apply(near).times(near))));
            s = s.plus(step);
            if (!(s.arg() > 0.1 && s.arg() < WIDEST_ANGLE && Math.abs(Math.log(s.abs() / start.abs())) < 2)) {
                return Optional.empty();
            }
            if (step.abs() < 1e-12 * s.abs()) {
                return Optional.of(s);
            }
        }
        return Optional.empty();
    }

    /** The residue is the mean of (s − p)·F on a small circle. */
    private void addPole(Complex rate) {
        if (poles.size() < MAX_POLES
                && poles.stream().allMatch(pole -> pole.rate().minus(rate).abs() > 1e-7 * rate.abs())) {
            Complex sum = Complex.ZERO;
            for (int k = 0; k < 8; k++) {
                Complex offset = Complex.polar(1e-4 * rate.abs(), k * Math.PI / 4);
                sum = sum.plus(transform.apply(rate.plus(offset)).times(offset));
            }
            poles.add(new Mode(rate, sum.times(2.0 / 8), true));
        }
    }

    /** With no pole outside the contour, F(σ) = ∮ F(s)·(2σ/(s + σ))³/(σ − s) ds/(2πj) for each σ > 0. */
    private boolean isComplete(double earliestS, double latestS) {
        for (double sigma = 1 / latestS; sigma < 1e4 / earliestS; sigma *= 4) {
            List<Mode> outside = polesFasterThan(0.01 * Math.max(sigma, 1 / latestS));
            Complex point = Complex.real(sigma);
            double sum = 0;
            for (Mode node : Mode.contour(0.01 / sigma, 8 / sigma, Mode.FINE)) {
                Complex fade = point.times(2).over(node.rate().plus(sigma));
                sum += without(outside, node.rate())
                        .times(node.amplitude())
                        .times(fade)
                        .times(fade)
                        .times(fade)
                        .over(point.minus(node.rate()))
                        .re();
            }
            double expected = without(outside, point).re();
            if (!(Math.abs(sum - expected) <= 1e-7 * (transform.apply(point).abs() + Math.abs(expected)))) {
                return false;
            }
        }
        return true;
    }
}
