package org.argand.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.internal.linear.Vectors;

/**
 * Trains on the whole spectrum: ridge regressions on every view, linear and with two Gaussian kernels, with a small and a
 * large offset for each group. Further members see only a third of the frequencies, since a process that tells the target
 * lives in one band, and the other bands may tell only of temperature or charge.
 *
 * <p>The members are averaged with weights (left-out error)⁻ᵖ. With a handful of cells the winner of a cross-validation
 * is largely luck, and an average does not depend on it. The errors of G groups are known to about 1/√G, so p = 1.5·√G.
 */
final class Ensemble {
    private static final double[] WIDTHS = {0, 1, 3};

    /** Cells always differ a little, so one never counts as more than ten independent spectra of how cells differ. */
    private static final double[] OFFSET_RATIOS = {0.1, 1};

    private static final int BANDS = 3;
    private static final double SHARPNESS = 1.5;

    private record Member(RegressionBasis basis, GroupedRidge.Tuned tuned) {}

    private Ensemble() {}

    static Estimator train(double[] frequenciesHz, List<Example> examples, Progress progress) {
        Complex[][] references =
                Example.references(examples).stream().map(Example::z).toArray(Complex[][]::new);
        Complex[][] rows = examples.stream().map(Example::z).toArray(Complex[][]::new);
        List<Member> members = new ArrayList<>();
        for (FeatureView view : FeatureView.values()) {
            if (view.size(frequenciesHz.length) == 0) {
                continue;
            }
            double[][] features = view.features(rows);
            for (RegressionBasis basis : bases(view, features, references)) {
                progress.checkCancelled();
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
        long groups = examples.stream().mapToInt(Example::group).distinct().count();
        return new Estimator(frequenciesHz, references, average(members, SHARPNESS * Math.sqrt(groups)));
    }

    private static List<RegressionBasis> bases(FeatureView view, double[][] features, Complex[][] references) {
        List<RegressionBasis> bases = new ArrayList<>();
        for (double width : WIDTHS) {
            bases.add(RegressionBasis.fitted(view, width, 0, 1, features, references));
            boolean banded = width > 0 && view != FeatureView.CARTESIAN && features[0].length >= 2 * BANDS;
            for (int band = 0; banded && band < BANDS; band++) {
                bases.add(RegressionBasis.fitted(view, width, band, BANDS, features, references));
            }
        }
        return bases;
    }

    private static List<EstimatorTerm> average(List<Member> members, double power) {
        double best = members.stream()
                .mapToDouble(member -> member.tuned.error())
                .min()
                .orElseThrow();
        double[] shares = members.stream()
                .mapToDouble(member -> member.tuned.error() == best ? 1 : Math.pow(best / member.tuned.error(), power))
                .toArray();
        double total = Arrays.stream(shares).sum();
        List<EstimatorTerm> terms = new ArrayList<>();
        for (RegressionBasis basis :
                members.stream().map(Member::basis).distinct().toList()) {
            double[] weights = new double[basis.size()];
            double share = 0;
            for (int i = 0; i < shares.length; i++) {
                if (members.get(i).basis == basis) {
                    Vectors.add(weights, shares[i], members.get(i).tuned.weights());
                    share += shares[i];
                }
            }
            if (share > 0) {
                Vectors.scale(weights, 1 / share);
                terms.add(new EstimatorTerm.Regression(share / total, basis, weights));
            }
        }
        return terms;
    }
}
