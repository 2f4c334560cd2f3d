package org.argand.fitting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.argand.circuit.Circuit;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.tests.Lab;

/**
 * A random circuit with random values and its noisy spectrum, made without any knowledge of how the fit finds its starts.
 * Processes lie inside the band, about half a decade apart or more, and impedances run from milliohm to gigaohm.
 */
public record RandomCell(Circuit circuit, double[] values, Spectrum spectrum) {
    /** The cell with this number. Each part of each point has noise of 0.1 to 1 % of the modulus. */
    public static RandomCell of(long seed) {
        return new Maker(new SplittableRandom(seed)).make();
    }

    /** Adds normal noise of this share of the modulus to each part. */
    public static Spectrum noisy(Spectrum exact, double share, RandomGenerator random) {
        return exact.mapPoints(i -> exact.impedance(i)
                .plus(new Complex(random.nextGaussian(), random.nextGaussian()).times(share * exact.modulus(i))));
    }

    /** Writes the text from left to right, so that the values come in the order of the parameters. */
    private static final class Maker {
        private final RandomGenerator random;
        private final List<Double> values = new ArrayList<>();
        private final Deque<Double> times = new ArrayDeque<>();
        private final double top;
        private final double bottom;
        private final double scale;
        private int names;

        Maker(RandomGenerator random) {
            this.random = random;
            top = Math.pow(10, random.nextInt(4, 8));
            bottom = top / Math.pow(10, random.nextInt(6, 9));
            scale = between(1e-3, 1e7);
            int count = random.nextInt(1, 5);
            double slot = Math.pow(top / bottom / 10, 1.0 / count);
            for (int k = 0; k < count; k++) {
                times.add(3 / (2 * Math.PI * top) * Math.pow(slot, k + random.nextDouble(0.15, 0.85)));
            }
        }

        RandomCell make() {
            Circuit circuit = Lab.circuit(random.nextInt(8) == 0 ? dielectric() : cell());
            double[] truth = values.stream().mapToDouble(Double::doubleValue).toArray();
            Spectrum exact = circuit.simulate(truth, new Sweep(top, bottom, random.nextInt(7, 13)).frequenciesHz());
            return new RandomCell(circuit, truth, noisy(exact, between(1e-3, 1e-2), random));
        }

        private String cell() {
            List<String> members = new ArrayList<>();
            double series = scale * between(0.02, 1);
            if (random.nextInt(3) == 0) {
                members.add(element("L", series * between(0.3, 3) / (2 * Math.PI * top)));
            }
            if (random.nextInt(8) > 0) {
                members.add(element("R", series));
            }
            while (!times.isEmpty()) {
                members.add(process(scale * between(0.3, 3)));
            }
            double slow = 1 / (2 * Math.PI * bottom);
            switch (random.nextInt(7)) {
                case 0 -> members.add(element("W", scale * between(0.5, 5) / Math.sqrt(slow)));
                case 1 -> members.add(capacitive(scale * between(1, 20), slow));
                default -> {}
            }
            return String.join("-", members);
        }

        /** A capacitor with relaxing branches and a leak beside it. */
        private String dielectric() {
            double capacitance = between(1e-12, 1e-8);
            List<String> branches = new ArrayList<>(List.of(element("C", capacitance)));
            while (!times.isEmpty()) {
                double time = times.pop();
                capacitance *= between(0.5, 8);
                branches.add(element("R", time / capacitance) + "-" + capacitive(time / capacitance, time));
            }
            if (random.nextBoolean()) {
                branches.add(element("R", between(0.03, 1) / (2 * Math.PI * bottom * capacitance)));
            }
            return "p(" + String.join(",", branches) + ")";
        }

        private String process(double r) {
            double time = times.pop();
            int kind = random.nextInt(times.isEmpty() ? 10 : 20);
            return switch (kind) {
                case 0, 1, 2, 3 -> "p(" + element("R", r) + "," + capacitive(r, time) + ")";
                case 4 -> element("Zarc", r, time, exponent());
                case 5 -> element(random.nextBoolean() ? "Ws" : "G", r, time);
                case 6 -> element("HN", r, time, exponent(), exponent());
                case 7 -> "p(" + element("R", r / 3) + "," + element("L", r / 3 * time) + ")";
                case 8 ->
                    element("Levie") + "(" + element("R", r * between(0.3, 3)) + ",p(" + element("R", r) + ","
                            + capacitive(r, time) + "))";
                case 9 ->
                    element("TLM") + "(" + element("R", r * between(1, 3)) + "," + element("R", r * between(0.05, 0.5))
                            + ",p(" + element("R", r) + "," + capacitive(r, time) + "))";
                case 10, 11, 12, 13 ->
                    "p(" + capacitive(r, time) + "," + element("R", r) + "-" + process(r * between(0.5, 30)) + ")";
                case 14, 15 ->
                    "p(" + element("R", r) + "-" + diffusion(r * between(0.5, 3)) + "," + capacitive(r, time) + ")";
                case 16, 17 ->
                    "p(" + capacitive(r, time) + "," + element("R", r) + "," + adsorption(r * between(0.3, 3)) + ")";
                default -> "p(" + element("R", r) + "," + capacitive(r, time) + ")";
            };
        }

        private String diffusion(double r) {
            double time = times.removeLast();
            int kind = random.nextInt(3);
            return kind == 0 ? element("W", r / Math.sqrt(time)) : element(kind == 1 ? "Wo" : "Ws", r, time);
        }

        private String adsorption(double r) {
            return element("R", r) + "-" + element("L", r * times.pop());
        }

        private String capacitive(double r, double time) {
            double n = exponent();
            return random.nextInt(3) == 0 ? element("C", time / r) : element("CPE", Math.pow(time, n) / r, n);
        }

        private String element(String symbol, double... own) {
            DoubleStream.of(own).forEach(values::add);
            names++;
            return symbol + names;
        }

        private double exponent() {
            return random.nextDouble(0.6, 0.98);
        }

        private double between(double low, double high) {
            return low * Math.pow(high / low, random.nextDouble());
        }
    }
}
