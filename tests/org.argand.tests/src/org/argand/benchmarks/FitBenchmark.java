package org.argand.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.KnownFit;
import org.argand.fitting.RandomCell;
import org.argand.fitting.internal.spectrum.Misfit;
import org.argand.tests.Lab;

/**
 * Fits without start values on one core, beside Commons Math and SciPy, which are given a start with every magnitude wrong
 * by a factor of 3. A fit succeeds within 1 % of the lowest χ² known. The optional argument is the number of random circuits.
 */
public final class FitBenchmark {
    private FitBenchmark() {}

    public static void main(String[] arguments) throws InterruptedException {
        List<KnownFit> cases = FitScore.referenceFolder()
                .map(KnownFit::simulated)
                .orElseGet(() -> KnownFit.randomOfBasicElements(0, 200));
        FitScore.heading(
                FitScore.referenceFolder().isPresent()
                        ? "The reference spectra"
                        : "Random circuits (no reference folder)");
        FitScore own =
                FitScore.warm("Argand, no start", cases, FitBenchmark::reaches).print();
        FitScore.warm(
                        "Argand, one descent from the poor start",
                        cases,
                        known -> known.isReachedBy(
                                started(known).fit(known.spectrum()).chi2()))
                .print();
        FitScore.warm(
                        "Commons Math, from the poor start",
                        cases,
                        known -> known.isReachedBy(started(known)
                                .fitter(FitPeers::commonsMath)
                                .fit(known.spectrum())
                                .chi2()))
                .print();
        FitPeers.scipy(cases)
                .map(FitScore::print)
                .ifPresentOrElse(
                        peer -> System.out.printf(
                                Locale.ROOT,
                                "  Argand without a start takes %.2f of SciPy's median time and %.2f of its mean.%n",
                                own.median() / peer.median(),
                                own.mean() / peer.mean()),
                        () -> System.out.println(
                                "  SciPy is left out: it needs python3 with NumPy and SciPy (pip install scipy)."));
        System.out.printf(
                Locale.ROOT,
                "  The 95 %% intervals hold %.1f %% of the true values.%n",
                100 * KnownFit.coverage(cases));
        FitScore.referenceFolder().map(KnownFit::measured).ifPresent(FitBenchmark::measured);
        scaling();
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 500;
        FitScore.heading("Random circuits, of up to about 25 parameters");
        FitScore.of(
                        "Argand, no start",
                        IntStream.range(0, count)
                                .mapToObj(i -> KnownFit.random(100_000 + i))
                                .toList(),
                        FitBenchmark::reaches)
                .print();
    }

    private static boolean reaches(KnownFit known) {
        return known.isReachedBy(
                CircuitFit.of(known.circuit()).fit(known.spectrum()).chi2());
    }

    private static CircuitFit started(KnownFit known) {
        return CircuitFit.of(known.circuit()).start(known.poorStart()).withoutSearch();
    }

    private static void measured(List<KnownFit> cases) {
        System.out.printf("%nMeasured spectra: chi2 reached, and listed%n");
        for (KnownFit known : cases) {
            double chi2 = CircuitFit.of(known.circuit()).fit(known.spectrum()).chi2();
            System.out.printf(
                    Locale.ROOT,
                    "  %-26s %-42s %.6e %.6e%n",
                    Path.of(known.name()).getFileName(),
                    known.circuit(),
                    chi2,
                    known.chi2());
        }
    }

    private static void scaling() {
        Circuit circuit = Lab.circuit("R0-p(R1,CPE1)-p(R2-W1,CPE2)");
        double[] values = {10, 50, 2e-6, 0.9, 200, 40, 3e-4, 0.8};
        FitScore.heading("Time against points, " + circuit);
        for (int points : new int[] {70, 700, 7000}) {
            Spectrum exact = circuit.simulate(values, new Sweep(1e5, 1e-2, (points - 1) / 7.0).frequenciesHz());
            List<Spectrum> spectra = IntStream.range(0, 15)
                    .mapToObj(seed -> RandomCell.noisy(exact, 0.005, new Random(seed)))
                    .toList();
            FitScore.of(
                            points + " points",
                            spectra,
                            spectrum -> CircuitFit.of(circuit).fit(spectrum).chi2() <= Misfit.chi2(spectrum, exact))
                    .print();
        }
    }
}
