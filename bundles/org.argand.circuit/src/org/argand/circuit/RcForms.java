package org.argand.circuit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.argand.core.InputException;

/**
 * Converts between two forms that have exactly the same impedance: arcs in series, {@code p(R1,C1)-p(R2,C2)} (Foster or
 * Voigt), and the ladder {@code p(C1,R1-p(C2,R2))} (Cauer). No measurement can tell them apart.
 */
public final class RcForms {
    /** More pairs than this are refused. */
    public static final int MAX_PAIRS = 30;
    /** A continued fraction cancels many digits when time constants lie decades apart. */
    private static final MathContext DIGITS = new MathContext(1200);

    private RcForms() {}

    /**
     * The ladder's rungs, from the terminals inwards, by expanding Z = N(s)/D(s) as a continued fraction.
     *
     * @throws InputException if two arcs have the same time constant, and so are one
     */
    public static List<RcPair> toLadder(List<RcPair> series) {
        check(series);
        double[] taus = series.stream().mapToDouble(RcPair::tau).sorted().toArray();
        for (int k = 1; k < taus.length; k++) {
            if (taus[k] - taus[k - 1] <= 1e-12 * taus[k]) {
                throw new InputException(
                        "two arcs have the same time constant, " + taus[k] + " s; merge them into one");
            }
        }
        BigDecimal[] numerator = zeros(series.size() + 1);
        BigDecimal[] denominator = zeros(series.size() + 1);
        denominator[0] = BigDecimal.ONE;
        for (RcPair arc : series) {
            BigDecimal resistance = BigDecimal.valueOf(arc.resistanceOhm());
            BigDecimal tau = resistance.multiply(BigDecimal.valueOf(arc.capacitanceF()));
            numerator = plus(plus(numerator, tau, numerator, 1), resistance, denominator, 0);
            denominator = plus(denominator, tau, denominator, 1);
        }
        List<RcPair> rungs = new ArrayList<>();
        for (int degree = series.size(); degree > 0; degree--) {
            BigDecimal capacitance = denominator[degree].divide(numerator[degree - 1], DIGITS);
            denominator = plus(denominator, capacitance.negate(), numerator, 1);
            BigDecimal resistance = numerator[degree - 1].divide(denominator[degree - 1], DIGITS);
            numerator = plus(numerator, resistance.negate(), denominator, 0);
            rungs.add(new RcPair(resistance.doubleValue(), capacitance.doubleValue()));
        }
        return List.copyOf(rungs);
    }

    /**
     * The arcs, fastest first. Each 1/τ is an eigenvalue of the ladder's node equations, found by bisection on their Sturm
     * count. With that mode's node voltages v, the arc's capacitance is Σ Cₖ·vₖ²/v₁².
     */
    public static List<RcPair> toSeries(List<RcPair> ladder) {
        check(ladder);
        List<RcPair> arcs = new ArrayList<>();
        for (int k = ladder.size(); k > 0; k--) {
            double low = 1e-150;
            double high = 1e150;
            for (int halving = 0; halving < 70; halving++) {
                double middle = Math.sqrt(low * high);
                if (slowerModes(ladder, middle) >= k) {
                    high = middle;
                } else {
                    low = middle;
                }
            }
            double capacitance = modeCapacitance(ladder, low);
            arcs.add(new RcPair(1 / (low * capacitance), capacitance));
        }
        return List.copyOf(arcs);
    }

    /** The admittance at s = −rate from each node into its resistor and all that lies behind it. */
    private static double[] inwards(List<RcPair> ladder, double rate) {
        double[] admittances = new double[ladder.size()];
        double behind = 0;
        for (int k = ladder.size() - 1; k >= 0; k--) {
            admittances[k] = 1 / (ladder.get(k).resistanceOhm() + behind);
            behind = 1 / (admittances[k] - rate * ladder.get(k).capacitanceF());
        }
        return admittances;
    }

    private static int slowerModes(List<RcPair> ladder, double rate) {
        double[] inwards = inwards(ladder, rate);
        int count = 0;
        for (int k = 0; k < inwards.length; k++) {
            double pivot = inwards[k]
                    - rate * ladder.get(k).capacitanceF()
                    + (k == 0 ? 0 : 1 / ladder.get(k - 1).resistanceOhm());
            count += pivot < 0 ? 1 : 0;
        }
        return count;
    }

    /** The voltages are carried both ways from the node where the mode is strongest, since only that is stable. */
    private static double modeCapacitance(List<RcPair> ladder, double rate) {
        int size = ladder.size();
        double[] inwards = inwards(ladder, rate);
        double[] outwards = new double[size + 1];
        int strongest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < size; k++) {
            double own = outwards[k] - rate * ladder.get(k).capacitanceF();
            outwards[k + 1] = 1 / (ladder.get(k).resistanceOhm() + 1 / own);
            double imbalance = Math.abs(own + inwards[k]) / ladder.get(k).capacitanceF();
            if (imbalance < least) {
                least = imbalance;
                strongest = k;
            }
        }
        double[] voltages = new double[size];
        voltages[strongest] = 1;
        for (int k = strongest - 1; k >= 0; k--) {
            voltages[k] = voltages[k + 1]
                    / (1
                            + ladder.get(k).resistanceOhm()
                                    * (outwards[k] - rate * ladder.get(k).capacitanceF()));
        }
        for (int k = strongest + 1; k < size; k++) {
            voltages[k] = voltages[k - 1]
                    / (1
                            + ladder.get(k - 1).resistanceOhm()
                                    * (inwards[k] - rate * ladder.get(k).capacitanceF()));
        }
        double capacitance = 0;
        for (int k = 0; k < size; k++) {
            capacitance += ladder.get(k).capacitanceF() * Math.pow(voltages[k] / voltages[0], 2);
        }
        return capacitance;
    }

    private static void check(List<RcPair> pairs) {
        if (pairs.size() > MAX_PAIRS) {
            throw new InputException("at most " + MAX_PAIRS + " RC pairs can be converted, not " + pairs.size());
        }
        if (!pairs.stream().allMatch(pair -> pair.resistanceOhm() > 0 && pair.tau() > 1e-100 && pair.tau() < 1e100)) {
            throw new InputException(
                    "every resistance and capacitance must be above 0 and finite; leave out the pair that is not");
        }
    }

    private static BigDecimal[] zeros(int count) {
        BigDecimal[] polynomial = new BigDecimal[count];
        Arrays.fill(polynomial, BigDecimal.ZERO);
        return polynomial;
    }

    /** The polynomial a + factor·s^shift·b. */
    private static BigDecimal[] plus(BigDecimal[] a, BigDecimal factor, BigDecimal[] b, int shift) {
        BigDecimal[] sum = a.clone();
        for (int k = shift; k < sum.length; k++) {
            sum[k] = a[k].add(factor.multiply(b[k - shift]), DIGITS);
        }
        return sum;
    }
}
