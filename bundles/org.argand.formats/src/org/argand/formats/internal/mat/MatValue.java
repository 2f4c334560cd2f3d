package org.argand.formats.internal.mat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.formats.internal.InputLimits;
import org.jspecify.annotations.Nullable;

/** A variable of a MAT-file, whichever version stored it. */
sealed interface MatValue {
    /** Text, a sparse matrix or the like, which holds no measurement. */
    MatValue NOTHING = new Cells(List.of());

    /** A numeric array. Its elements are counted with the first index running fastest. */
    record Numbers(
            int[] dimensions,
            IntToDoubleFunction real,
            @Nullable IntToDoubleFunction imaginary) implements MatValue {
        static final Numbers EMPTY = new Numbers(new int[] {0, 0}, i -> Double.NaN, null);

        int size() {
            return Arrays.stream(dimensions).reduce(1, (a, b) -> a * b);
        }

        boolean isComplex() {
            return imaginary != null;
        }

        boolean isVector() {
            return size() > 0
                    && Arrays.stream(dimensions).filter(length -> length > 1).count() <= 1;
        }

        /** The vectors that run along one dimension. */
        List<Numbers> along(int axis) {
            int length = dimensions[axis];
            int stride = Arrays.stream(dimensions).limit(axis).reduce(1, (a, b) -> a * b);
            int count = length == 0 ? 0 : size() / length;
            InputLimits.check(count, InputLimits.SPECTRA, "spectra");
            return IntStream.range(0, count)
                    .mapToObj(k -> vector(length, k % stride + k / stride * stride * length, stride))
                    .toList();
        }

        /** The elements from the first in even steps; with a step of 0, one element over and over. */
        Numbers vector(int length, int first, int step) {
            IntToDoubleFunction second = imaginary;
            return new Numbers(
                    new int[] {length, 1},
                    i -> real.applyAsDouble(first + i * step),
                    second == null ? null : i -> second.applyAsDouble(first + i * step));
        }

        /** The real part, and then any imaginary one. */
        List<double[]> parts() {
            IntToDoubleFunction second = imaginary;
            return (second == null ? Stream.of(real) : Stream.of(real, second))
                    .map(part -> IntStream.range(0, size()).mapToDouble(part).toArray())
                    .toList();
        }
    }

    /** A cell array, or the elements of an array of structs. */
    record Cells(List<MatValue> items) implements MatValue {}

    /** One struct, or the file's own variables. */
    record Fields(Map<String, MatValue> members) implements MatValue {}

    /** A table or another object, whose layout MATLAB does not publish. */
    record Opaque() implements MatValue {}
}
