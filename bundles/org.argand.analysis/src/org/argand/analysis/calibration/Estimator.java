package org.argand.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.core.Complex;

/** A trained rule from impedances at some frequencies to the target, with the reference spectra that mark its domain. */
record Estimator(double[] frequenciesHz, Complex[][] references, List<Term> terms) {
    Complex[] sample(SpectrumCurve curve) {
        return Arrays.stream(frequenciesHz).mapToObj(curve::at).toArray(Complex[]::new);
    }

    double predict(Complex[] z) {
        return terms.stream().mapToDouble(term -> term.at(z)).sum();
    }

    /** The rms of |Z − Zref|/|Zref| over the frequencies, for the nearest reference spectrum. */
    double distance(Complex[] z) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Complex[] reference : references) {
            double sum = 0;
            for (int k = 0; k < z.length; k++) {
                sum += square(z[k].minus(reference[k])) / Math.max(square(reference[k]), Double.MIN_NORMAL);
            }
            nearest = Math.min(nearest, sum);
        }
        return Math.sqrt(nearest / z.length);
    }

    private static double square(Complex z) {
        return z.re() * z.re() + z.im() * z.im();
    }
}
