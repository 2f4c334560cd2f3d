package org.argand.analysis.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.argand.analysis.validation.internal.ValidationReport;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.workflow.Result;

/** What a {@link KramersKronig} test found. Points are numbered as in the tested spectrum; ratios are plain fractions. */
public final class Validation {
    /** A closed range of frequencies. */
    public record Band(double lowHz, double highHz) {
        public boolean contains(double frequencyHz) {
            return frequencyHz >= lowHz && frequencyHz <= highHz;
        }
    }

    /** The model that the data were compared with; {@code mu} is NaN in the automatic mode. */
    record Model(Representation representation, int terms, double mu) {}

    private final Spectrum data;
    private final Model model;
    private final Residuals residuals;
    private final Finding finding;
    private final double noise;
    private final List<Integer> outliers;
    private final Optional<Band> validRange;

    Validation(
            Model model,
            Residuals residuals,
            Finding finding,
            double noise,
            List<Integer> outliers,
            Optional<Band> validRange) {
        this.data = residuals.data();
        this.model = model;
        this.residuals = residuals;
        this.finding = finding;
        this.noise = noise;
        this.outliers = List.copyOf(outliers);
        this.validRange = validRange;
    }

    Finding finding() {
        return finding;
    }

    /** The same with one more sentence in its reason. */
    Validation advising(String sentence) {
        return new Validation(model, residuals, finding.and(Verdict.PASS, sentence), noise, outliers, validRange);
    }

    public Verdict verdict() {
        return finding.verdict();
    }

    /** Why, in a few sentences. */
    public String reason() {
        return finding.reason();
    }

    /** What is worth knowing of a spectrum that passes, such as a hint of drift. It is also part of the reason. */
    public Optional<String> remark() {
        return Optional.of(finding.remark()).filter(text -> !text.isEmpty());
    }

    /** The nearest spectrum that obeys the relations, at the data's frequencies and in their order. */
    public Spectrum rebuilt() {
        return residuals.rebuilt();
    }

    /** (Zdata − Zrebuilt) / |Zdata| at one point. */
    public Complex residual(int point) {
        return residuals.at(point);
    }

    /**
     * Σ |Zdata − Zrebuilt|² / |Zdata|²: the goodness of fit, often called pseudo chi-square. Like the next two it covers the
     * points that were fitted: all but the outliers in the automatic mode, and all in a classic one.
     */
    public double chi2() {
        return residuals.chi2();
    }

    /** The root mean square of the real and imaginary residuals. */
    public double residualRms() {
        return residuals.rms();
    }

    /** The largest real or imaginary residual, without its sign. */
    public double residualMax() {
        return residuals.size(residuals.worst(residuals.fitted()));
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

    /** The residuals against frequency, with the id {@code kk-residuals}. Outliers would set the scale, so only their places show. */
    public Plot residualPlot() {
        IntPredicate fitted = i -> !residuals.apart().contains(i);
        Plot plot = SpectrumPlots.residuals(
                "kk-residuals",
                "Kramers-Kronig residuals",
                data.select(fitted),
                rebuilt().select(fitted));
        double[] places = data.select(fitted.negate()).frequenciesHz();
        List<Series> series = new ArrayList<>(plot.series());
        if (places.length > 0) {
            series.add(Series.of(
                    "Outliers, drawn at zero", Series.Style.POINTS, places, new double[places.length], places));
        }
        return Plot.of(plot.id(), plot.title(), plot.x(), plot.y(), series);
    }

    /** The answer, values, warnings and residual plot of the workflow {@code validate}, for a workflow that needs the test itself too. */
    public Result report() {
        return ValidationReport.of(data, this).build();
    }
}
