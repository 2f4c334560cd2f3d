package org.argand.analysis.correction.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.argand.analysis.correction.Corrections;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Normalisation;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.formats.DataFiles;

/** Collects the result of a workflow that takes something out of one spectrum. */
final class Corrected {
    /** A correction that magnifies a relative error of the data more than this gets a warning. */
    private static final double MAGNIFICATION = 10;

    private static final double PROBE = 1e-6;

    private final Run run;
    private final List<Standard> standards = new ArrayList<>();
    private final Result.Builder result = Result.builder();

    Corrected(Run run) {
        this.run = run;
    }

    /** The one spectrum in a file, as a function of frequency. Its checksum and notices go into the result. */
    DoubleFunction<Complex> read(String role, Path file) {
        List<Spectrum> spectra;
        try {
            spectra = new DataFiles(run.catalog()).spectra(file);
        } catch (InputException e) {
            throw new InputException(role + " file " + e.getMessage(), e);
        }
        if (spectra.size() != 1) {
            throw new InputException(
                    role + " file " + file + " has " + spectra.size() + " spectra, not one; average them first");
        }
        Spectrum spectrum = spectra.getFirst();
        result.info("The " + role + " is " + file.getFileName() + ", with checksum "
                + spectrum.checksum().substring(0, 12) + ".");
        spectrum.notices()
                .forEach(notice -> result.notices(List.of(new Notice(notice.level(), file + ": " + notice.text()))));
        Standard standard = new Standard(role, likeInput(spectrum));
        standards.add(standard);
        return standard;
    }

    /** A part in the numbers of the run's spectrum: per area if both are normalised, and otherwise by way of ohms. */
    private Spectrum likeInput(Spectrum part) {
        Optional<Double> wanted = Normalisation.reference(run.spectrum().conditions());
        Optional<Double> own = Normalisation.reference(part.conditions());
        if (wanted.isPresent() && own.isPresent()) {
            return Corrections.toArea(part, own.get(), wanted.get());
        }
        if (own.isPresent() && Normalisation.electrodeArea(part.conditions()).isEmpty()) {
            throw new InputException(part.origin().name() + " is normalised to an area and "
                    + run.spectrum().origin().name() + " is not; normalise that too with normalize-area");
        }
        Spectrum ohms = Normalisation.inOhms(part);
        double factor = perOhm();
        if (wanted.isPresent() || own.isPresent()) {
            result.info("Only one of the spectrum and " + part.origin().name()
                    + " is normalised, so the correction was made in ohms, as measured.");
        }
        return ohms.times(factor);
    }

    /** What one ohm at the terminals is in the numbers of the run's spectrum. */
    double perOhm() {
        return 1 / Normalisation.ohmsPerUnit(run.spectrum());
    }

    /** Applies the correction to the run's spectrum; {@code done} says what it did, and stays with the new spectrum. */
    Result apply(UnaryOperator<Spectrum> correction, String done) {
        Spectrum measured = FrequencyRange.apply(run.settings(), run.spectrum());
        if (measured.size() == 0) {
            throw new InputException("no point is left to correct; widen fmin and fmax");
        }
        Spectrum corrected = correction.apply(measured);
        standards.forEach(standard -> result.notices(standard.gapWarning(corrected, () -> correction.apply(measured))));
        Spectrum probed =
                correction.apply(measured.mapPoints(i -> measured.impedance(i).times(1 + PROBE)));
        Spectrum fragile = measured.select(i ->
                probed.impedance(i).minus(corrected.impedance(i)).abs() > MAGNIFICATION * PROBE * corrected.modulus(i));
        if (fragile.size() > 0) {
            result.warning("At " + fragile.size() + " of " + measured.size() + " points, between "
                    + Si.format(fragile.minFrequencyHz(), Unit.HERTZ) + " and "
                    + Si.format(fragile.maxFrequencyHz(), Unit.HERTZ)
                    + ", little is left of the reading: its errors grow more than tenfold.");
        }
        if (IntStream.range(0, measured.size())
                .anyMatch(i -> measured.real(i) > 0 && corrected.real(i) < -0.1 * corrected.modulus(i))) {
            result.warning("The correction makes Re Z negative in places: it may take out too much.");
        }
        if (standards.isEmpty()
                && Normalisation.reference(measured.conditions()).isPresent()) {
            result.info(done);
        }
        return result.measurement(corrected.withNotice(Notice.info(done)))
                .plots(new SpectrumPlots()
                        .points("Measured", measured)
                        .points("Corrected", corrected)
                        .all())
                .build();
    }
}
