package org.argand.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.argand.analysis.Synthetic;
import org.argand.analysis.drt.Drt;
import org.argand.analysis.drt.Peak;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.tests.Lab;

/** How well and how fast the default DRT finds one to three random arcs, some with leads and a tail. */
public final class DrtBenchmark {
    private static final Drt DRT = Drt.automatic();
    private static final int SPECTRA = 120;

    private record Arc(double resistance, double tau, double exponent) {}

    private DrtBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        List<Spectrum> timed = new ArrayList<>();
        for (double noise : new double[] {0, 0.001, 0.005, 0.02}) {
            timed.addAll(accuracy(noise));
        }
        SpectrumTimings.print("those spectra", timed, DRT::solve);
        SpectrumTimings.print("the exact ones", timed.subList(0, SPECTRA), DRT::solve);
        List<Spectrum> stored = SpectrumTimings.stored();
        if (!stored.isEmpty()) {
            SpectrumTimings.print("stored spectra", stored, DRT::solve);
        }
        SpectrumTimings.printGrowth(DRT::solve);
    }

    private static List<Spectrum> accuracy(double noise) {
        Random random = new Random(2026);
        List<Spectrum> spectra = new ArrayList<>();
        List<Double> resistances = new ArrayList<>();
        List<Double> taus = new ArrayList<>();
        int[] counts = new int[3];
        for (int k = 0; k < SPECTRA; k++) {
            List<Arc> arcs = arcs(1 + k % 3, random);
            spectra.add(Synthetic.noisy(
                    spectrum(arcs, k % 2 == 0, k % 4 < 2 ? 0 : random.nextDouble(0.5, 1)), noise, random));
            List<Peak> peaks = DRT.solve(spectra.getLast()).peaks();
            counts[1 + Integer.signum(peaks.size() - arcs.size())]++;
            for (int j = 0; peaks.size() == arcs.size() && j < arcs.size(); j++) {
                resistances.add(Math.abs(peaks.get(j).resistanceOhm() / arcs.get(j).resistance - 1));
                taus.add(Math.abs(peaks.get(j).tauSeconds() / arcs.get(j).tau - 1));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "noise %.1f %%: %d too few peaks, %d right, %d too many; 95 %% of R within %.2f %%, of τ within %.2f %%%n",
                100 * noise,
                counts[0],
                counts[1],
                counts[2],
                percentile(resistances),
                percentile(taus));
        return spectra;
    }

    /** Arcs of 10 to 100 Ω, one to two decades apart. */
    private static List<Arc> arcs(int count, Random random) {
        List<Arc> arcs = new ArrayList<>();
        for (double tau = Synthetic.logUniform(random, 1e-5, 1e-4);
                arcs.size() < count;
                tau *= Synthetic.logUniform(random, 10, 100)) {
            arcs.add(new Arc(Synthetic.logUniform(random, 10, 100), tau, Math.min(1, random.nextDouble(0.7, 1.1))));
        }
        return arcs;
    }

    private static Spectrum spectrum(List<Arc> arcs, boolean leads, double tailExponent) {
        return Spectrum.of(Lab.grid(), frequency -> {
            Complex s = Complex.ofFrequency(frequency);
            Complex sum = s.times(leads ? 1e-5 : 0).plus(s.pow(-tailExponent).times(10));
            for (Arc arc : arcs) {
                sum = sum.plus(Synthetic.zarc(s.im(), arc.resistance, arc.tau, arc.exponent));
            }
            return sum.plus(5);
        });
    }

    private static double percentile(List<Double> errors) {
        return 100 * errors.stream().sorted().toList().get((int) (0.95 * errors.size()));
    }
}
