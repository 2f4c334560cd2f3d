package org.argand.formats.internal.binary;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.argand.core.InputException;
import org.argand.core.io.Source;
import org.argand.formats.internal.Limits;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Column;
import org.jspecify.annotations.Nullable;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** The tables in a MAT-file: vectors of one length that share a struct or the top level, and matrices. */
public final class MatTables {
    private static final BufferAllocator ON_HEAP = new BufferAllocator() {
        @Override
        public ByteBuffer allocate(int bytes) {
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(@Nullable ByteBuffer buffer) { // The garbage collector frees it.
        }
    };

    private final List<Block> blocks = new ArrayList<>();

    private MatTables() {}

    public static List<Block> read(Source source) throws IOException {
        byte[] bytes;
        try (InputStream in = source.open()) {
            bytes = in.readAllBytes();
        }
        MatTables tables = new MatTables();
        try (var input = Sources.wrap(MatElements.unpacked(bytes));
                MatFile file = Mat5.newReader(input).setBufferAllocator(ON_HEAP).readMat()) {
            Map<String, Array> variables = new LinkedHashMap<>();
            file.getEntries().forEach(entry -> variables.put(entry.getName(), entry.getValue()));
            tables.collect(variables);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException("this MAT-file is cut off or damaged; in MATLAB, save it again with -v7", e);
        }
        return tables.blocks;
    }

    private void collect(Map<String, Array> members) {
        Map<Integer, Map<String, Column>> byLength = new LinkedHashMap<>();
        members.forEach((name, member) -> {
            if (member instanceof Matrix vector
                    && !(member instanceof Sparse)
                    && Math.min(vector.getNumRows(), vector.getNumCols()) == 1) {
                int length = vector.getNumElements();
                Map<String, Column> columns = byLength.computeIfAbsent(length, key -> new LinkedHashMap<>());
                columns.put(vector.isComplex() ? "Re(" + name + ")" : name, column(length, vector::getDouble));
                if (vector.isComplex()) {
                    columns.put("Im(" + name + ")", column(length, vector::getImaginaryDouble));
                }
            } else {
                descend(member);
            }
        });
        byLength.forEach((length, columns) ->
                blocks.add(Block.of(List.copyOf(columns.keySet()), List.copyOf(columns.values()), length)));
    }

    private void descend(Array array) {

        Limits.check(blocks.size(), Limits.SPECTRA, "tables");
        if (array instanceof Struct struct && !struct.getFieldNames().isEmpty()) {
            for (int i = 0; i < struct.getNumElements(); i++) {
                Map<String, Array> fields = new LinkedHashMap<>();
                for (String name : struct.getFieldNames()) {
                    fields.put(name, struct.get(name, i));
                }
                collect(fields);
            }
        } else if (array instanceof Cell cell) {
            for (int i = 0; i < cell.getNumElements(); i++) {
                descend(cell.get(i));
            }
        } else if (array instanceof Matrix matrix
                && !(array instanceof Sparse)
                && matrix.getNumDimensions() == 2
                && !matrix.isComplex()) {
            // The points run along the longer side.
            boolean upright = matrix.getNumCols() <= matrix.getNumRows();
            int rows = Math.max(matrix.getNumRows(), matrix.getNumCols());
            List<Column> columns = IntStream.range(0, Math.min(matrix.getNumRows(), matrix.getNumCols()))
                    .mapToObj(j -> column(rows, i -> upright ? matrix.getDouble(i, j) : matrix.getDouble(j, i)))
                    .toList();
            blocks.add(Block.of(List.of(), columns, columns.isEmpty() ? 0 : rows));
        }
    }

    private static Column column(int length, IntToDoubleFunction value) {
        if (length > 0) {
            value.applyAsDouble(length - 1); // fails before any allocation if the stated length is false
        }
        return new Column(IntStream.range(0, length).mapToDouble(value).toArray());
    }
}
