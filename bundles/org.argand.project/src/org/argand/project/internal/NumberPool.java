package org.argand.project.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All columns of numbers in a file, end to end as little-endian IEEE 754 doubles. Equal columns are stored once. */
final class NumberPool {
    private static final int CHUNK = 8192;

    private NumberPool() {}

    /** Compares by bits, so that 0.0 and −0.0 stay apart. */
    private record Column(double[] numbers) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Column column && Arrays.equals(numbers, column.numbers);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(numbers);
        }
    }

    /** Gives each column its place, and writes them all later. */
    static final class Writer {
        private final Map<Column, String> places = new LinkedHashMap<>();
        private long count;

        String place(double[] numbers) {
            return places.computeIfAbsent(new Column(numbers), column -> {
                count += numbers.length;
                return (count - numbers.length) + "+" + numbers.length;
            });
        }

        long bytes() {
            return count * Double.BYTES;
        }

        void writeTo(OutputStream out) throws IOException {
            ByteBuffer buffer = ByteBuffer.allocate(CHUNK * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            for (Column column : places.keySet()) {
                for (int from = 0; from < column.numbers.length; from += CHUNK) {
                    int length = Math.min(CHUNK, column.numbers.length - from);
                    buffer.asDoubleBuffer().put(column.numbers, from, length);
                    out.write(buffer.array(), 0, length * Double.BYTES);
                }
            }
        }
    }

    /** Finds columns by their place. */
    static final class Reader {
        private final DoubleBuffer numbers;
        private final Map<String, double[]> known = new HashMap<>();

        Reader(byte[] bytes) {
            numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
        }

        double[] at(String place) {
            return known.computeIfAbsent(place, this::copy);
        }

        private double[] copy(String place) {
            int plus = place.indexOf('+');
            DoubleBuffer slice = numbers.slice(
                    Integer.parseInt(place.substring(0, plus)), Integer.parseInt(place.substring(plus + 1)));
            double[] column = new double[slice.remaining()];
            slice.get(column);
            return column;
        }
    }
}
