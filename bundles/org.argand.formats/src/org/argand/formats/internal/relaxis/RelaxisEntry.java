package org.argand.formats.internal.relaxis;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Physics;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.io.Source;
import org.argand.formats.internal.ForeignFiles;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.relaxis.Database.Cells;

/**
 * One spectrum of a project, with its row in the table Files and its rows in Fitparameters. A spectrum that was fitted with
 * several models is there once for each.
 */
record RelaxisEntry(Spectrum spectrum, Cells file, List<Cells> parameters) {
    private static final List<String> KNOWN_FORMATS = List.of("1", "2");
    private static final Cells NO_ROW = new Cells(Map.of());
    /** Above this, a state of charge is in per cent. */
    private static final double LARGEST_FRACTION = 1.5;

    boolean isFitted() {
        return file.number("fitted") == 1 && !parameters.isEmpty();
    }

    /** RelaxIS groups its spectra under the text of their model. */
    String model() {
        return file.text("groupname");
    }

    /** The entries that have points, in the project's order. */
    static List<RelaxisEntry> readAll(Source source) throws IOException {
        SortedMap<Long, List<double[]>> points = new TreeMap<>();
        Map<Long, Cells> files = new HashMap<>();
        List<Cells> facts = new ArrayList<>();
        List<Cells> parameters = new ArrayList<>();
        List<Notice> notices = new ArrayList<>();
        try (Database database = new Database(source)) {
            if (!database.has("Datapoints")) {
                throw new InputException(ForeignFiles.describe(source));
            }
            database.read("Properties", row -> checkFormat(row, notices));
            database.read("Files", row -> files.put(row.id("id"), row));
            database.read("FileInformation", facts::add);
            database.read("Fitparameters", parameters::add);
            database.read("Datapoints", row -> {
                double[] point = {row.number("frequency"), row.number("zreal"), row.number("zimag")};
                points.computeIfAbsent(row.id("file_id"), id -> new ArrayList<>())
                        .add(point);
                InputLimits.check(points.size(), InputLimits.SPECTRA, "spectra");
            });
        }
        if (source.path().filter(file -> new File(file + "-wal").length() > 0).isPresent()) {
            notices.add(Notice.warning(
                    "the project seems to be open, and its latest changes were not read; close it in RelaxIS"));
        }
        // Points whose spectrum was deleted may stay behind.
        points.keySet().removeIf(id -> !files.isEmpty() && !files.containsKey(id));
        points.values().removeIf(rows -> rows.stream().noneMatch(RelaxisEntry::isPoint));
        boolean percent = facts.stream()
                .anyMatch(fact -> fact.text("name").equals("SOC") && fact.number("value") > LARGEST_FRACTION);
        Map<Long, List<Cells>> factsOf = byFile(facts);
        Map<Long, List<Cells>> parametersOf = byFile(parameters);
        List<RelaxisEntry> entries = new ArrayList<>();
        points.forEach((id, rows) -> {
            Cells file = files.getOrDefault(id, NO_ROW);
            Spectrum spectrum = described(spectrum(rows, notices), file, factsOf.getOrDefault(id, List.of()), percent);
            entries.add(new RelaxisEntry(
                    spectrum,
                    file,
                    parametersOf.getOrDefault(id, List.of()).stream()
                            .sorted(Comparator.comparingLong(row -> row.id("pindex")))
                            .toList()));
        });
        return entries;
    }

    private static void checkFormat(Cells property, List<Notice> notices) {
        if (property.text("name").equals("DatabaseFormat") && !KNOWN_FORMATS.contains(property.text("value"))) {
            notices.add(Notice.warning("the project has the unknown format " + property.text("value")
                    + "; check a spectrum and its conditions against RelaxIS"));
        }
    }

    private static Map<Long, List<Cells>> byFile(List<Cells> rows) {
        return rows.stream().collect(Collectors.groupingBy(row -> row.id("file_id")));
    }

    private static boolean isPoint(double[] row) {
        return row[0] > 0 && Arrays.stream(row).allMatch(Double::isFinite);
    }

    private static Spectrum spectrum(List<double[]> rows, List<Notice> notices) {
        InputLimits.check(rows.size(), InputLimits.SPECTRUM_POINTS, "points in a spectrum");
        List<double[]> whole = rows.stream().filter(RelaxisEntry::isPoint).toList();
        IntFunction<double[]> column =
                place -> whole.stream().mapToDouble(row -> row[place]).toArray();
        Spectrum spectrum = Spectrum.of(column.apply(0), column.apply(1), column.apply(2));
        for (Notice notice : notices) {
            spectrum = spectrum.withNotice(notice);
        }
        return whole.size() == rows.size()
                ? spectrum
                : spectrum.withNotice(Notice.warning((rows.size() - whole.size()) + " of the " + rows.size()
                        + " points lack a frequency or an impedance, and were left out"));
    }

    private static Spectrum described(Spectrum spectrum, Cells file, List<Cells> facts, boolean percent) {
        InputLimits.check(facts.size(), InputLimits.CONDITIONS, "conditions");
        Map<String, Value> conditions = new LinkedHashMap<>();
        conditions.put("dataset", Value.of(file.text("datasource")));
        conditions.put("group", Value.of(file.text("groupname")));
        boolean nominal = false;
        for (Cells fact : facts) {
            String name = fact.text("name");
            double value = fact.number("value");
            switch (Double.isFinite(value) ? name : "") {
                case "Temperature" ->
                    conditions.put(Conditions.TEMPERATURE, Value.of(value + Physics.ZERO_CELSIUS, Unit.KELVIN));
                case "DCVoltage" -> conditions.put(Conditions.POTENTIAL, Value.of(value, Unit.VOLT));
                // The project does not say whether it is the rms or the peak value.
                case "ACVoltage" -> conditions.put("amplitude", Value.of(value, Unit.VOLT));
                case "Current" -> conditions.put(Conditions.CURRENT, Value.of(value, Unit.AMPERE));
                case "Time" -> conditions.put(Conditions.TIME, Value.of(value, Unit.SECOND));
                case "SOC" ->
                    conditions.put(Conditions.STATE_OF_CHARGE, Value.of(percent ? value / 100 : value, Unit.NONE));
                case "Area" -> conditions.put(Conditions.AREA, size(value, Unit.SQUARE_METRE));
                case "Thickness" -> conditions.put(Conditions.THICKNESS, size(value, Unit.METRE));
                case "IsEpsOnlyData" -> nominal = value != 0;
                default ->
                    conditions.putIfAbsent(
                            name.toLowerCase(Locale.ROOT),
                            Double.isFinite(value) ? Value.of(value, Unit.NONE) : Value.of(fact.text("value")));
            }
        }
        conditions
                .entrySet()
                .removeIf(condition ->
                        condition.getKey().isEmpty() || condition.getValue().equals(Value.of("")));
        Spectrum described = spectrum.withConditions(new Conditions(conditions));
        return nominal
                ? described.withNotice(
                        Notice.warning("RelaxIS had only the permittivity of this spectrum; the size of Z holds only"
                                + " if the area and thickness were right"))
                : described;
    }

    /** A size of 0 was never entered. */
    private static Value size(double value, Unit unit) {
        return value > 0 ? Value.of(value, unit) : Value.of("");
    }
}
