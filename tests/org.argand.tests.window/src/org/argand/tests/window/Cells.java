package org.argand.tests.window;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.io.AtomicFile;

/** Spectra of Rs + R ∥ C from the closed form, with Rs = 10 Ω and C = 10 µF, from 100 kHz to 1 Hz at ten points a decade. */
final class Cells {
    static final int POINTS = 51;

    private Cells() {}

    static Spectrum spectrum(double resistanceOhm, int points) {
        return Spectrum.of(
                IntStream.range(0, points)
                        .mapToDouble(i -> Math.pow(10, 5 - i / 10.0))
                        .toArray(),
                frequencyHz -> {
                    double omegaTau = 2 * Math.PI * frequencyHz * resistanceOhm * 1e-5;
                    return new Complex(
                            10 + resistanceOhm / (1 + omegaTau * omegaTau),
                            -resistanceOhm * omegaTau / (1 + omegaTau * omegaTau));
                });
    }

    /** The arc of 100 Ω, with one point far off it. */
    static Spectrum withOutlier(int point) {
        Spectrum exact = spectrum(100, POINTS);
        return exact.mapPoints(i -> i == point ? new Complex(60, -20) : exact.impedance(i));
    }

    static Path write(Path file, Spectrum spectrum) {
        return write(file, "Frequency (Hz),Re Z (ohm),Im Z (ohm)\n", spectrum);
    }

    static Path write(Path file, String heading, Spectrum spectrum) {
        file.getParent().toFile().mkdirs();
        AtomicFile.write(
                file,
                IntStream.range(0, spectrum.size())
                        .mapToObj(i ->
                                spectrum.frequencyHz(i) + "," + spectrum.real(i) + "," + spectrum.imaginary(i) + "\n")
                        .collect(Collectors.joining("", heading, "")));
        return file;
    }
}
