package org.argand.analysis.validation.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.argand.analysis.validation.Validation;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.workflow.Result;

/** A Kramers-Kronig test as the parts of a result. */
public final class ValidationReport {
    private ValidationReport() {}

    public static Result.Builder of(Spectrum spectrum, Validation found) {
        double low = found.validRange().map(Validation.Band::lowHz).orElse(Double.NaN);
        double high = found.validRange().map(Validation.Band::highHz).orElse(Double.NaN);
        InstrumentRating rating = new InstrumentRating(spectrum);
        Result.Builder result = Result.builder()
                .answer(Stream.concat(Stream.of(ValidationAnswer.of(spectrum, found)), rating.answer().stream())
                        .toArray(String[]::new))
                .text("verdict", "Verdict", found.verdict().id())
                .text("reason", "Reason", found.reason())
                .value("residual_rms", "Residual rms / |Z|", found.residualRms(), Unit.NONE)
                .value("residual_max", "Largest residual / |Z|", found.residualMax(), Unit.NONE)
                .value("noise", "Noise / |Z|", found.noise(), Unit.NONE)
                .value("pseudo_chi2", "Pseudo χ²", found.chi2(), Unit.NONE)
                .value("valid_fmin", "Valid from", low, Unit.HERTZ)
                .value("valid_fmax", "Valid to", high, Unit.HERTZ)
                .text(
                        "representation",
                        "Tested as",
                        found.representation().name().toLowerCase(Locale.ROOT))
                .value("terms", "Terms", found.terms(), Unit.NONE)
                .plotsOnDemand(() -> List.of(found.residualPlot()));
        found.mu().ifPresent(mu -> result.value("mu", "μ", mu, Unit.NONE));
        if (spectrum.select(i -> spectrum.real(i) > 0).size() == 0
                && spectrum.select(i -> spectrum.real(i) < -0.5 * spectrum.modulus(i))
                                .size()
                        > 0) {
            result.warning(
                    "Re Z is negative at every frequency. That can be consistent, but the usual cause is swapped leads or a reversed sign of the current.");
        }
        if (!found.outliers().isEmpty()) {
            result.table(outliers(spectrum, found));
        }
        rating.report(result);
        return result;
    }

    private static Table outliers(Spectrum spectrum, Validation found) {
        Table.Builder table = Table.builder("outliers", "Outliers to mask")
                .column("frequency_hz", "Frequency", Unit.HERTZ)
                .column("residual", "Residual / |Z|");
        found.outliers()
                .forEach(i -> table.row(
                        spectrum.frequencyHz(i),
                        Math.max(
                                Math.abs(found.residual(i).re()),
                                Math.abs(found.residual(i).im()))));
        return table.build();
    }
}
