package org.argand.analysis.pca;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Spectrum;

/**
 * The principal components of spectra. Each spectrum is ln Z = ln|Z| + j·phase on the frequencies that all share, centred
 * but not scaled: both parts are relative changes of Z, so every frequency counts alike and noise is not blown up.
 */
public final class Pca {
    private static final int PER_DECADE = 5;

    private final double[] frequenciesHz;
    private final RealVector mean;
    private final RealMatrix loadings;
    private final double[] explained;

    private Pca(double[] frequenciesHz, RealVector mean, RealMatrix loadings, double[] explained) {
        this.frequenciesHz = frequenciesHz;
        this.mean = mean;
        this.loadings = loadings;
        this.explained = explained;
    }

    /**
     * Finds so many components, or as many as the spectra have.
     *
     * @throws InputException if the spectra share no frequency or do not differ
     */
    public static Pca of(List<Spectrum> spectra, int components) {
        double[] frequencies = SpectrumCurve.commonFrequencies(spectra, PER_DECADE);
        List<RealVector> rows =
                spectra.stream().map(one -> logarithm(one, frequencies)).toList();
        RealVector mean = rows.stream().reduce(RealVector::add).orElseThrow().mapDivide(rows.size());
        RealMatrix centred = MatrixUtils.createRealMatrix(rows.size(), mean.getDimension());
        for (int i = 0; i < rows.size(); i++) {
            centred.setRowVector(i, rows.get(i).subtract(mean));
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(centred);
        double[] squares = Arrays.stream(svd.getSingularValues())
                .map(value -> value * value)
                .toArray();
        int kept = (int) Arrays.stream(squares)
                .filter(square -> square > 1e-20)
                .limit(components)
                .count();
        if (kept == 0) {
            throw new InputException("the spectra do not differ, so they have no principal components; add others");
        }
        RealMatrix loadings = svd.getVT().getSubMatrix(0, kept - 1, 0, mean.getDimension() - 1);
        for (int k = 0; k < kept; k++) {
            // A component's sign is arbitrary; its largest loading is made positive.
            RealVector row = loadings.getRowVector(k);
            loadings.setRowVector(k, row.mapMultiply(row.getMaxValue() >= -row.getMinValue() ? 1 : -1));
        }
        double total = Arrays.stream(squares).sum();
        return new Pca(
                frequencies,
                mean,
                loadings,
                Arrays.stream(squares, 0, kept).map(square -> square / total).toArray());
    }

    private static RealVector logarithm(Spectrum spectrum, double[] frequenciesHz) {
        SpectrumCurve curve = SpectrumCurve.of(spectrum);
        double[] row = new double[2 * frequenciesHz.length];
        for (int i = 0; i < frequenciesHz.length; i++) {
            Complex log = curve.at(frequenciesHz[i]).log();
            if (!log.isFinite()) {
                throw new InputException(spectrum.origin().name() + " has a point with Z = 0; mask it");
            }
            row[i] = log.re();
            row[frequenciesHz.length + i] = log.im();
        }
        return new ArrayRealVector(row, false);
    }

    public int components() {
        return explained.length;
    }

    public double[] frequenciesHz() {
        return frequenciesHz.clone();
    }

    /** The share of the whole variance that a component explains; components count from 0. */
    public double explained(int component) {
        return explained[component];
    }

    /** A component's unit vector: its weights on ln|Z| at each frequency, and then those on the phase in radians. */
    public double[] loadings(int component) {
        return loadings.getRow(component);
    }

    /**
     * Any spectrum's coordinates along the components.
     *
     * @throws InputException if it does not cover the frequencies
     */
    public double[] scores(Spectrum spectrum) {
        return loadings.operate(logarithm(spectrum, frequenciesHz).subtract(mean))
                .toArray();
    }

    /** What the components leave unexplained of a spectrum, as the rms relative deviation of Z. */
    public double residual(Spectrum spectrum) {
        RealVector centred = logarithm(spectrum, frequenciesHz).subtract(mean);
        return centred.getDistance(loadings.preMultiply(loadings.operate(centred))) / Math.sqrt(frequenciesHz.length);
    }
}
