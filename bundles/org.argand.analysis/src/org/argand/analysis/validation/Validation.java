package org.argand.analysis.validation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.plot.Plot;
import org.argand.core.plot.SpectrumPlots;

/** What a {@link KramersKronig} test found. Points are numbered as in the tested spectrum; ratios are plain fractions. */
public final class Validation {
    /** A closed range of frequencies. */
    public record Band(double lowHz, double highHz) {
        public boolean contains(double frequencyHz) {
            return frequencyHz >= lowHz && frequencyHz <= highHz;
        }
    }

    /** The model that the data were compared with; {@code mu} is NaN in the automatic mode. */
    record Model(Representation representation, int terms, double mu, Spectrum rebuilt) {}

    private final Spectrum data;
    private final Model model;
    private final Finding finding;
    private final double noise;
    private final List<Integer> outliers;
    private final Optional<Band> validRange;

    Validation(
            Spectrum data,
            Model model,
            Finding finding,
            double noise,
            List<Integer> outliers,
            Optional<Band> validRange) {
        this.data = data;
        this.model = model;
        this.finding = finding;
        this.noise = noise;
        this.outliers = List.copyOf(outliers);
        this.validRange = validRange;
    }

    public Verdict verdict() {
        return finding.verdict();
    }

    /** Why, in one or two sentences. */
    public String reason() {
        return finding.reason();
    }

    /** The nearest spectrum that obeys the relations, at the data's frequencies and in their order. */
    public Spectrum rebuilt() {
        return model.rebuilt;
    }

    /** (Zdata − Zrebuilt) / |Zdata| at one point. */
    public Complex residual(int point) {
        return data.impedance(point).minus(model.rebuilt.impedance(point)).times(1 / data.modulus(point));
    }

    /** Σ |Zdata − Zrebuilt|² / |Zdata|² over all points: the goodness of fit, often called pseudo chi-square. */
    public double chi2() {
        double sum = 0;
        for (int i = 0; i < data.size(); i++) {
            Complex residual = residual(i);
            sum += residual.re() * residual.re() + residual.im() * residual.im();
        }
        return sum;
    }

    /** The root mean square of the 2N real and imaginary residuals, outliers included. */
    public double residualRms() {
        return Math.sqrt(chi2() / (2 * data.size()));
    }

    /** The largest real or imaginary residual, without its sign. */
    public double residualMax() {
        double largest = 0;
        for (int i = 0; i < data.size(); i++) {
            Complex residual = residual(i);
            largest = Math.max(largest, Math.max(Math.abs(residual.re()), Math.abs(residual.im())));
        }
        return largest;
    }

    /** The standard deviation of the noise in each part, over |Z|. Outliers and smooth violations do not enter. */
    public double noise() {
        return noise;
    }

    /** The points that lie far off a smooth curve through the others, in rising order. */
    public List<Integer> outliers() {
        return outliers;
    }

    /** A band that is consistent once the outliers are masked; empty if none was found. */
    public Optional<Band> validRange() {
        return validRange;
    }

    /** The data within the valid range, without the outliers. It may have no points. */
    public Spectrum validPoints() {
        return data.select(
                i -> validRange.isPresent() && validRange.get().contains(data.frequencyHz(i)) && !outliers.contains(i));
    }

    /** The quantity that was tested; never {@link Representation#AUTO}. */
    public Representation representation() {
        return model.representation;
    }

    /** The number of terms in the model besides R, L and C. */
    public int terms() {
        return model.terms;
    }

    /** The overfitting measure μ of the classic modes, unless all their terms are negative. */
    public OptionalDouble mu() {
        return Double.isFinite(model.mu) ? OptionalDouble.of(model.mu) : OptionalDouble.empty();
    }

    /** The residuals against frequency, with the id {@code kk-residuals}. */
    public Plot residualPlot() {
        return SpectrumPlots.residuals("kk-residuals", "Kramers-Kronig residuals", data, model.rebuilt);
    }
}
