package org.argand.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.io.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValuesTest {
    @Test
    void complexFunctionsAgreeWithCommonsMath() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            Complex z = new Complex(3 * random.nextGaussian(), 3 * random.nextGaussian());
            var other = new org.apache.commons.math3.complex.Complex(z.re(), z.im());
            assertClose(other.sqrt(), z.sqrt());
            assertClose(other.tanh(), z.tanh());
            assertClose(other.pow(0.7), z.pow(0.7));
            assertClose(other.reciprocal(), z.reciprocal());
            assertClose(other.log(), z.log());
        }
    }

    private static void assertClose(org.apache.commons.math3.complex.Complex expected, Complex actual) {
        assertEquals(
                0,
                actual.minus(new Complex(expected.getReal(), expected.getImaginary()))
                        .abs(),
                1e-11 * expected.abs());
    }

    @Test
    void aSpectrumIsImmutableAndFinite() {
        double[] real = {1, 2};
        Spectrum spectrum = Spectrum.of(new double[] {10, 1}, real, new double[2]);
        String checksum = spectrum.checksum();
        real[0] = 9;
        spectrum.realParts()[1] = 9;
        assertArrayEquals(new double[] {1, 2}, spectrum.realParts());
        assertEquals(checksum, spectrum.checksum());
        assertNotEquals(checksum, spectrum.sorted().checksum());
        assertThrows(InputException.class, () -> Spectrum.of(new double[] {0}, new double[1], new double[1]));
        assertThrows(InputException.class, () -> spectrum.mapPoints(i -> Complex.real(Double.NaN)));
    }

    @Test
    void aSweepHasBothEnds() {
        double[] frequencies = Sweep.parse("100 kHz:10mHz:10").frequenciesHz();
        assertEquals(71, frequencies.length);
        assertArrayEquals(
                new double[] {1e5, 1e4, 0.01}, new double[] {frequencies[0], frequencies[10], frequencies[70]}, 1e-9);
        assertThrows(UsageException.class, () -> Sweep.parse("1e9:1e-9:1e9"));
    }

    @Test
    void parallelWorkKeepsTheOrder() {
        List<Integer> items = IntStream.range(0, 1000).boxed().toList();
        assertEquals(items, Parallel.map(items, 4, item -> item));
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoLitter(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), "old");
        InputException failure = assertThrows(
                InputException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("cannot write " + file + ": No space left on device", failure.getMessage());
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }
}
