package org.argand.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.argand.analysis.internal.linear.Vectors;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Progress;

/**
 * Trains on the whole spectrum: ridge regressions on every view, linear and with two Gaussian kernels, with and without
 * an offset for each group. They are averaged with weights (left-out error)⁻⁴. With a handful of cells the winner of a
 * cross-validation is largely luck, and an average does not depend on it; a member twice as bad still gets only 1/16.
 */
final class Ensemble {
    private static final double[] WIDTHS = {0, 1, 3};
    private static final double[] OFFSET_RATIOS = {0, 1};
    private static final int SHARPNESS = 4;

    private record Member(Basis basis, GroupedRidge.Tuned tuned) {}

    private Ensemble() {}

    static Estimator train(double[] frequenciesHz, List<Example> examples, Progress progress) {
        Complex[][] references =
                Example.references(examples).stream().map(Example::z).toArray(Complex[][]::new);
        Complex[][] rows = examples.stream().map(Example::z).toArray(Complex[][]::new);
        List<Member> members = new ArrayList<>();
        for (View view : View.values()) {
            if (view.size(frequenciesHz.length) == 0) {
                continue;
            }
            double[][] features = view.features(rows);
            for (double width : WIDTHS) {
                progress.checkCancelled();
                Basis basis = Basis.fitted(view, width, features, references);
                double[][] design = Arrays.stream(features).map(basis::at).toArray(double[][]::new);
                GroupedRidge ridge = new GroupedRidge(design, basis.penalty(), examples);
                for (double ratio : OFFSET_RATIOS) {
                    ridge.tune(ratio).ifPresent(tuned -> members.add(new Member(basis, tuned)));
                }
            }
        }
        if (members.isEmpty()) {
            throw new InputException(
                    "no regression could be solved for these spectra; check them and their labels for absurd values");
        }
        return new Estimator(frequenciesHz, references, average(members));
    }

    private static List<Term> average(List<Member> members) {
        double best = members.stream()
                .mapToDouble(member -> member.tuned.error())
                .min()
                .orElseThrow();
        double[] shares = members.stream()
                .mapToDouble(
                        member -> member.tuned.error() == best ? 1 : Math.pow(best / member.tuned.error(), SHARPNESS))
                .toArray();
        double total = Arrays.stream(shares).sum();
        Map<Basis, double[]> sums = new LinkedHashMap<>();
        for (int i = 0; i < shares.length; i++) {
            Member member = members.get(i);
            Vectors.add(
                    sums.computeIfAbsent(member.basis, basis -> new double[basis.size()]),
                    shares[i] / total,
                    member.tuned.weights());
        }
        List<Term> terms = new ArrayList<>();
        sums.forEach((basis, weights) -> terms.add(new Term.Regression(basis, weights)));
        return terms;
    }
}
