package org.argand.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.argand.core.Progress;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

class ExcitationTest {
    private static double peak(DoubleUnaryOperator signal) {
        return IntStream.range(0, 8000)
                .mapToDouble(i -> Math.abs(signal.applyAsDouble(i / 8000.0)))
                .max()
                .orElseThrow();
    }

    @Test
    void aMultisineHasALowerCrestFactorThanSchroedersPhases() {
        for (int[] size : new int[][] {{31, 31}, {200, 20}}) {
            Multisine design = Multisine.design(1, size[0], size[1], 1, Progress.NONE);
            double[] tones = design.frequenciesHz();
            double schroeder = peak(t -> IntStream.range(0, tones.length)
                            .mapToDouble(
                                    k -> Math.cos(2 * Math.PI * tones[k] * t - Math.PI * k * (k + 1) / tones.length))
                            .sum()
                    * Math.sqrt(2.0 / tones.length));
            assertTrue(peak(design::at) < 0.85 * schroeder, peak(design::at) + " against " + schroeder);
        }
    }

    @Test
    void theTableDescribesTheRecordInVoltPeak() {
        Result result = Lab.run("excitation", List.of(), "fmin=1", "fmax=100", "tones=5", "peak_voltage=5mV");
        double[] frequencies = result.table("tones").numbers("frequency_hz");
        assertArrayEquals(new double[] {1, 3, 10, 32, 100}, frequencies);
        TimeRecord made = result.records().getFirst();
        assertEquals(
                0.005, Arrays.stream(made.voltagesV(0)).map(Math::abs).max().orElseThrow(), 1e-15);
        assertEquals(Unit.VOLT, result.quantity("rms").unit());
        double[] amplitudes = result.table("tones").numbers("amplitude_peak");
        double[] phases = result.table("tones").numbers("phase_deg");
        assertEquals(
                IntStream.range(0, 5)
                        .mapToDouble(k -> amplitudes[k]
                                * Math.cos(2 * Math.PI * frequencies[k] * made.timeS(77) + Math.toRadians(phases[k])))
                        .sum(),
                made.voltageV(77),
                1e-12);
    }

    @Test
    void refusesWhatCannotBeMade() {
        for (String wrong : List.of("tones=200 fmax=1", "fmin=1u", "rate=150", "peak_voltage=1", "fmin=1k")) {
            assertThrows(
                    UsageException.class,
                    () -> Lab.run("excitation", List.of(), ("peak_current=1 " + wrong).split(" ")),
                    wrong);
        }
    }
}
