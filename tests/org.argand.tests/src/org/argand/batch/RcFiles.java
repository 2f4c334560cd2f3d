package org.argand.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Exact spectra of 10 Ω + R || 10 µF as CSV, from the closed form. */
public final class RcFiles {
    private RcFiles() {}

    /** One sweep from 100 kHz to 1 Hz for each R. */
    public static String text(double... resistances) {
        StringBuilder text = new StringBuilder("frequency_Hz,z_real_ohm,z_imag_ohm\n");
        for (double resistance : resistances) {
            for (int k = 0; k <= 50; k++) {
                double frequency = Math.pow(10, 5 - k / 10.0);
                double x = 2 * Math.PI * frequency * resistance * 1e-5;
                text.append(frequency)
                        .append(',')
                        .append(10 + resistance / (1 + x * x))
                        .append(',')
                        .append(-resistance * x / (1 + x * x))
                        .append('\n');
            }
        }
        return text.toString();
    }

    public static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
