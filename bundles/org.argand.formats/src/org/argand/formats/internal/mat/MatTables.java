package org.argand.formats.internal.mat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.mat.MatValue.Cells;
import org.argand.formats.internal.mat.MatValue.Fields;
import org.argand.formats.internal.mat.MatValue.Numbers;
import org.argand.formats.internal.mat.MatValue.Opaque;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Column;
import org.argand.formats.internal.table.Role;
import org.argand.formats.internal.table.Tables;

/** The tables in a MAT-file: vectors of one length that share a struct or the top level, and matrices. */
final class MatTables {
    /** A table whose titles name a spectrum or a time record. */
    record Titled(Block block, Conditions conditions) {}

    /** The condition that tells apart the spectra of one struct or file. */
    private static final String VARIABLE = "variable";

    private final List<Titled> titled = new ArrayList<>();
    private final List<Block> untitled = new ArrayList<>();
    private final List<Notice> assumed = new ArrayList<>();
    private final Set<String> withoutFrequencies = new LinkedHashSet<>();
    private final Set<String> objects = new LinkedHashSet<>();
    private final long limit;
    private long unpacked;

    MatTables(Fields file, long limit) {
        this.limit = limit;
        visit("", file);
    }

    List<Titled> titled() {
        return titled;
    }

    List<Block> untitled() {
        return untitled;
    }

    /** What may hold an impedance and was not read, with the remedy. */
    List<String> unread() {
        List<String> unread = new ArrayList<>();
        if (!withoutFrequencies.isEmpty()) {
            unread.add(some(withoutFrequencies)
                    + " could not be read as impedance without a vector of as many frequencies;"
                    + " save one named f beside it");
        }
        if (!objects.isEmpty()) {
            unread.add(some(objects) + " could not be read: only MATLAB can open its tables and other objects;"
                    + " save table2struct(T, 'ToScalar', true) instead, or use writetable");
        }
        return unread;
    }

    private static String some(Set<String> names) {
        return "the variable " + Phrases.firstOf(names.iterator().next(), names.size());
    }

    List<Notice> notices() {
        return Stream.concat(assumed.stream(), unread().stream().map(Notice::warning))
                .distinct()
                .toList();
    }

    private void visit(String name, MatValue value) {
        switch (value) {
            case Fields fields -> collect(new LinkedHashMap<>(fields.members()));
            case Cells cells -> cells.items().forEach(item -> visit(name, item));
            case Numbers matrix -> addMatrix(name, matrix);
            case Opaque object -> objects.add(name);
        }
    }

    /** Sorts the variables of one struct into those that share a label, such as f_cellA and Z_cellA, and the rest. */
    private void collect(Map<String, MatValue> variables) {
        InputLimits.check(variables.size(), InputLimits.COLUMNS, "variables");
        Set<String> labels = VariableNames.labels(variables.keySet());
        for (String label : labels) {
            Map<String, String> carrying = VariableNames.carrying(label, variables.keySet());
            Map<String, MatValue> group = new LinkedHashMap<>();
            carrying.forEach((name, rest) -> group.put(rest, variables.getOrDefault(name, MatValue.NOTHING)));
            Set<String> used =
                    addTitled(group, labels.size() > 1 ? Conditions.NONE.with(VARIABLE, label) : Conditions.NONE);
            carrying.forEach((name, rest) -> {
                if (used.contains(rest)) {
                    variables.remove(name);
                }
            });
            if (used.contains("Z") && "Z".equals(carrying.get(label)) && !VariableNames.suggestsImpedance(label)) {
                assumed.add(
                        Notice.warning(
                                "complex vectors with frequencies named after them were read as impedances in ohm; if they are another quantity, convert them first"));
            }
        }
        variables.keySet().removeAll(addTitled(variables, Conditions.NONE));
        for (Map<String, Numbers> vectors : byLength(variables)) {
            vectors.forEach(this::noteIfImpedance);
            keep(block(vectors));
            variables.keySet().removeAll(vectors.keySet());
        }
        variables.forEach(this::visit);
    }

    /** Adds the titled tables among these variables, and returns the names of those that went into them. */
    private Set<String> addTitled(Map<String, MatValue> variables, Conditions conditions) {
        Set<String> used = new HashSet<>();
        List<Map<String, Numbers>> candidates = new ArrayList<>(byLength(variables));
        candidates.addAll(SideBySide.split(variables, assumed));
        for (Map<String, Numbers> vectors : candidates) {
            if (vectors.values().stream().mapToInt(Numbers::size).distinct().count() == 1) {
                used.addAll(addVectors(vectors, conditions));
            }
        }
        return used;
    }

    /** Each complex vector such as Zcell is a spectrum of its own, and the others are the columns of one table. */
    private Set<String> addVectors(Map<String, Numbers> vectors, Conditions conditions) {
        Map<String, Numbers> plain = new LinkedHashMap<>(vectors);
        plain.entrySet().removeIf(vector -> isImpedance(vector.getKey(), vector.getValue()));
        List<String> impedances = vectors.keySet().stream()
                .filter(name -> !plain.containsKey(name))
                .toList();
        Set<String> used = new HashSet<>();
        if (plain.keySet().stream().anyMatch(name -> VariableNames.role(name) == Role.FREQUENCY)) {
            for (String name : impedances) {
                Map<String, Numbers> one = new LinkedHashMap<>(plain);
                one.keySet().removeIf(other -> VariableNames.role(other).isImpedance());
                one.put(VariableNames.hasUnit(name) ? name : "Z", vectors.getOrDefault(name, Numbers.EMPTY));
                if (keepTitled(block(one), impedances.size() > 1 ? conditions.with(VARIABLE, name) : conditions)) {
                    used.addAll(vectors.keySet());
                }
            }
        }
        if (used.isEmpty() && keepTitled(block(vectors), conditions)) {
            used.addAll(vectors.keySet());
            vectors.forEach(this::noteIfImpedance);
        }
        return used;
    }

    private static boolean isImpedance(String name, Numbers array) {
        return array.isComplex() && VariableNames.suggestsImpedance(name);
    }

    private void noteIfImpedance(String name, Numbers array) {
        if (isImpedance(name, array) && array.size() > 1) {
            withoutFrequencies.add(name);
        }
    }

    private static Collection<Map<String, Numbers>> byLength(Map<String, MatValue> variables) {
        Map<Integer, Map<String, Numbers>> byLength = new LinkedHashMap<>();
        variables.forEach((name, value) -> {
            if (value instanceof Numbers vector && vector.isVector()) {
                byLength.computeIfAbsent(vector.size(), length -> new LinkedHashMap<>())
                        .put(name, vector);
            }
        });
        return byLength.values();
    }

    /** The points run along the longer side. Joining f and Z into one matrix makes the frequencies complex too. */
    private void addMatrix(String name, Numbers matrix) {
        int[] sides = matrix.dimensions();
        if (sides.length != 2) {
            noteIfImpedance(name, matrix);
            return;
        }
        List<Numbers> vectors = matrix.along(sides[1] > sides[0] ? 1 : 0);
        List<double[]> first = vectors.getFirst().parts();
        if (!matrix.isComplex()) {
            keep(block(
                    List.of(),
                    vectors.stream().flatMap(vector -> vector.parts().stream()).toList()));
        } else if (vectors.size() == 2 && Arrays.stream(first.getLast()).allMatch(part -> part == 0)) {
            keep(block(
                    List.of(),
                    Stream.concat(Stream.of(first.getFirst()), vectors.getLast().parts().stream())
                            .toList()));
        } else {
            noteIfImpedance(name, matrix);
        }
    }

    private Block block(Map<String, Numbers> vectors) {
        List<String> titles = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        vectors.forEach((name, vector) -> {
            titles.addAll(vector.isComplex() ? VariableNames.parts(name) : List.of(name));
            columns.addAll(vector.parts());
        });
        return block(titles, columns);
    }

    private static Block block(List<String> titles, List<double[]> columns) {
        return Block.of(titles, columns.stream().map(Column::new).toList(), columns.getFirst().length);
    }

    private boolean keepTitled(Block block, Conditions conditions) {
        if (!Tables.haveTitles(List.of(block))) {
            return false;
        }
        count(block);
        return titled.add(new Titled(block, conditions));
    }

    private void keep(Block block) {
        count(block);
        untitled.add(block);
    }

    private void count(Block block) {
        InputLimits.check(titled.size() + untitled.size() + 1L, InputLimits.SPECTRA, "tables");
        unpacked += (long) block.size() * block.width();
        InputLimits.check(unpacked, limit, "bytes when unpacked");
    }
}
