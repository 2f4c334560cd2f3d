package org.argand.formats.internal.mat;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.argand.formats.internal.InputLimits;
import org.jspecify.annotations.Nullable;

/**
 * The variables of a MAT-file of version 7.3, which is HDF5 and is read by jHDF. A struct is a group. Cells, and the fields of
 * an array of structs, are references into one hidden group. Links are not followed, as they may lead to other files.
 */
final class Hdf5Variables {
    private static final String REFERENCED = "#refs#";
    private static final Pattern NUMERIC = Pattern.compile("double|single|u?int\\d+|logical|");
    /** What each value counts for besides its numbers, since a few references can stand for any number of them. */
    private static final int BYTES_A_VALUE = 256;

    private final Map<Long, Node> referenced = new HashMap<>();
    private final long limit;
    private long unpacked;

    private Hdf5Variables(long limit) {
        this.limit = limit;
    }

    static MatValue.Fields read(byte[] bytes) {
        try (HdfFile file = HdfFile.fromBytes(bytes)) {
            Hdf5Variables variables = new Hdf5Variables(InputLimits.unpackedBytes(bytes.length));
            if (members(file).get(REFERENCED) instanceof Group hidden) {
                members(hidden).values().forEach(node -> variables.referenced.put(node.getAddress(), node));
            }
            return variables.fields(file, 0);
        }
    }

    private static Map<String, Node> members(Group group) {
        Map<String, Node> members = new LinkedHashMap<>(group.getChildren());
        members.values().removeIf(Node::isLink);
        return members;
    }

    private MatValue.Fields fields(Group group, int depth) {
        Map<String, MatValue> fields = new LinkedHashMap<>();
        members(group).forEach((name, node) -> {
            if (!name.startsWith("#")) {
                fields.put(name, value(node, depth + 1));
            }
        });
        return new MatValue.Fields(fields);
    }

    private MatValue value(@Nullable Node node, int depth) {
        InputLimits.check(depth, InputLimits.NESTING, "levels of nesting");
        spend(BYTES_A_VALUE);
        if (node == null || has(node, "MATLAB_empty") || has(node, "MATLAB_sparse")) {
            return MatValue.NOTHING;
        }
        if (has(node, "MATLAB_object_decode")) {
            return new MatValue.Opaque();
        }
        if (node instanceof Group group) {
            return isStructArray(group) ? elements(fields(group, depth)) : fields(group, depth);
        }
        if (!(node instanceof Dataset dataset) || dataset.isEmpty() || dataset.getSize() == 0) {
            return MatValue.NOTHING;
        }
        if (!isReferences(dataset) && !NUMERIC.matcher(className(dataset)).matches()) {
            return MatValue.NOTHING;
        }
        spend(Arrays.stream(dataset.getDimensionsAsLong()).asDoubleStream().reduce(1, (a, b) -> a * b)
                * Math.max(Double.BYTES, dataset.getDataType().getSize()));
        if (isReferences(dataset)) {
            return new MatValue.Cells(Arrays.stream((long[]) dataset.getDataFlat())
                    .mapToObj(address -> value(referenced.get(address), depth + 1))
                    .toList());
        }
        return numbers(dataset);
    }

    private static MatValue numbers(Dataset dataset) {
        int[] stored = dataset.getDimensions();
        // HDF5 lets the last index run fastest, and MATLAB the first.
        int[] dimensions = IntStream.range(0, stored.length)
                .map(i -> stored[stored.length - 1 - i])
                .toArray();
        Object data = dataset.getDataFlat();
        if (data instanceof Map<?, ?> parts) {
            Object real = parts.get("real");
            Object imaginary = parts.get("imag");
            return real == null || imaginary == null
                    ? MatValue.NOTHING
                    : new MatValue.Numbers(dimensions, elementsOf(real), elementsOf(imaginary));
        }
        return data instanceof String[] ? MatValue.NOTHING : new MatValue.Numbers(dimensions, elementsOf(data), null);
    }

    private static IntToDoubleFunction elementsOf(Object array) {
        return array instanceof double[] doubles ? i -> doubles[i] : i -> ((Number) Array.get(array, i)).doubleValue();
    }

    /** Its fields have a reference for each element, and unlike cells no class. */
    private static boolean isStructArray(Group group) {
        return members(group).values().stream()
                .allMatch(field -> field instanceof Dataset dataset
                        && isReferences(dataset)
                        && className(dataset).isEmpty());
    }

    private static MatValue elements(MatValue.Fields byField) {
        List<Map<String, MatValue>> elements = new ArrayList<>();
        byField.members().forEach((name, field) -> {
            List<MatValue> items = field instanceof MatValue.Cells cells ? cells.items() : List.of();
            for (int i = 0; i < items.size(); i++) {
                if (i == elements.size()) {
                    elements.add(new LinkedHashMap<>());
                }
                elements.get(i).put(name, items.get(i));
            }
        });
        return new MatValue.Cells(
                elements.stream().<MatValue>map(MatValue.Fields::new).toList());
    }

    private static boolean isReferences(Dataset dataset) {
        return dataset.getDataType() instanceof Reference;
    }

    private static boolean has(Node node, String attribute) {
        return node.getAttributes().containsKey(attribute);
    }

    private static String className(Node node) {
        Attribute stated = node.getAttributes().get("MATLAB_class");
        return stated == null ? "" : String.valueOf(stated.getData());
    }

    private void spend(double bytes) {
        unpacked += (long) Math.min(bytes, limit + 1.0);
        InputLimits.check(unpacked, limit, "bytes when unpacked");
    }
}
