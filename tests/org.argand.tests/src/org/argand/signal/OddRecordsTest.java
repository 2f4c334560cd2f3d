package org.argand.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.argand.core.InputException;
import org.argand.core.TimeRecord;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records that no method was made for get a result or one plain line, and never a crash. */
class OddRecordsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "step-spectrum",
                "sine-spectrum",
                "sine-spectrum method=sign frequencies=0.11",
                "streaming-drt passes=3",
                "fit-time circuit=R0-C1",
                "voltage-response circuit=R0-W1 R0=1 W1=1"
            })
    void endInAResultOrAnInputError(String call) {
        Random random = new Random(1);
        List<IntToDoubleFunction> times =
                List.of(i -> i, i -> i / 3, i -> 0, i -> -i, i -> 1.7e9 + 1e-3 * i, i -> Math.pow(1.5, i));
        List<IntToDoubleFunction> signals = List.of(
                i -> 0,
                i -> 2,
                i -> i,
                i -> i % 2,
                i -> i > 0 ? 1 : 0,
                i -> i == 7 ? 1e-12 : 0,
                i -> Math.sin(0.7 * i),
                i -> 1e9 * random.nextGaussian());
        String[] words = call.split(" ");
        for (int trial = 0; trial < 60; trial++) {
            int size = new int[] {0, 1, 8, 9, 40, 40, 40}[random.nextInt(7)];
            TimeRecord data = TimeRecord.of(
                    column(times, size, random), column(signals, size, random), column(signals, size, random));
            try {
                assertFalse(Lab.run(words[0], data, Arrays.copyOfRange(words, 1, words.length))
                        .values()
                        .isEmpty());
            } catch (InputException e) {
                assertEquals(1, e.getMessage().lines().count());
            }
        }
    }

    private static double[] column(List<IntToDoubleFunction> choices, int size, Random random) {
        return IntStream.range(0, size)
                .mapToDouble(choices.get(random.nextInt(choices.size())))
                .toArray();
    }

    @Test
    void aFitInTimeNamesAReversedCurrent() {
        TimeRecord reversed = Recordings.sampled(
                Recordings.even(200, 2000),
                t -> t > 0.5 ? 1 : 0,
                t -> t > 0.5 ? 3.67 + 0.01 * Math.exp(1 - 2 * t) : 3.7);
        assertTrue(Recordings.warnings(Lab.run("fit-time", Recordings.noisy(reversed, 1e-3, 1e-4, 1), "circuit=rc"))
                .contains("record's sign"));
    }
}
