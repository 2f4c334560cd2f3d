package org.argand.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.TimeRecord;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.internal.json.JsonWriter;
import org.argand.core.workflow.Provenance;
import org.argand.core.workflow.Result;

/**
 * The JSON form of measurements and results, as ordered maps that {@link #line} writes. Numbers are in SI units, and one
 * that is missing or infinite is {@code null}.
 */
public final class Json {
    private Json() {}

    /** One line, without its end. The values are maps, lists, arrays of doubles, numbers, booleans and text. */
    public static String line(Map<String, ?> object) {
        return JsonWriter.write(object);
    }

    /** As {@link #line}, in UTF-8. In both, an array of bytes becomes text in Base64. */
    public static byte[] utf8(Map<String, ?> object) {
        return JsonWriter.utf8(object);
    }

    public static Map<String, Object> of(Measurement measurement) {
        Map<String, Object> json = origin(measurement);
        switch (measurement) {
            case Spectrum spectrum -> {
                json.put("frequency_hz", spectrum.frequenciesHz());
                json.put("z_real_ohm", spectrum.realParts());
                json.put("z_imag_ohm", spectrum.imaginaryParts());
                spectrum.quality()
                        .indicators()
                        .forEach(indicator ->
                                json.put(indicator.key(), spectrum.quality().values(indicator)));
            }
            case TimeRecord timeRecord -> {
                json.put("time_s", timeRecord.timesS());
                json.put("current_a", timeRecord.currentsA());
                json.put("voltage_v", timeRecord.voltagesV(0));
                json.put(
                        "more_voltages_v",
                        IntStream.range(1, timeRecord.channels())
                                .mapToObj(timeRecord::voltagesV)
                                .toList());
            }
        }
        json.put("format", measurement.origin().format());
        json.put("notices", notices(measurement.notices()));
        return json;
    }

    /** What tells a measurement from others: its file, index and conditions. */
    private static Map<String, Object> origin(Measurement measurement) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("file", measurement.origin().file());
        json.put("index", measurement.origin().index());
        Map<String, Object> conditions = new LinkedHashMap<>();
        Map<String, Object> units = new LinkedHashMap<>();
        measurement.conditions().values().forEach((name, value) -> {
            conditions.put(name, plain(value));
            units.put(name, unit(value));
        });
        json.put("conditions", conditions);
        json.put("condition_units", units);
        json.put("simulated", measurement.origin().simulated());
        return json;
    }

    /** A result with its parts under {@code values}, {@code tables}, {@code fits}, {@code spectra} and {@code records}. */
    public static Map<String, Object> of(List<Measurement> inputs, Result result) {
        Map<String, Object> json = start(inputs, result);
        Map<String, Object> values = new LinkedHashMap<>();
        result.values().forEach((key, entry) -> values.put(key, described(entry.value())));
        json.put("values", values);
        Map<String, Object> tables = new LinkedHashMap<>();
        result.tables().forEach(table -> tables.put(table.id(), rows(table)));
        json.put("tables", tables);
        json.put("fits", result.fits().stream().map(Json::of).toList());
        json.put("spectra", result.spectra().stream().map(Json::of).toList());
        json.put("records", result.records().stream().map(Json::of).toList());
        return finish(json, result);
    }

    /** A result with its values, its tables and its first fit at the top level, and the values' units under {@code units}. */
    public static Map<String, Object> flat(List<Measurement> inputs, Result result) {
        Map<String, Object> json = start(inputs, result);
        if (!result.fits().isEmpty()) {
            json.putAll(of(result.fits().getFirst()));
        }
        Map<String, Object> units = new LinkedHashMap<>();
        result.values().forEach((key, entry) -> {
            json.putIfAbsent(key, plain(entry.value()));
            units.put(key, unit(entry.value()));
        });
        result.tables().forEach(table -> json.putIfAbsent(table.id(), rows(table)));
        json.put("units", units);
        return finish(json, result);
    }

    public static Map<String, Object> of(FittedCircuit fit) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        for (FittedCircuit.Estimate estimate : fit.estimates()) {
            Map<String, Object> parameter = described(Value.of(estimate.value(), estimate.unit(), estimate.stderr()));
            parameter.put("status", ResultTables.word(estimate.status()));
            if (!estimate.alias().isEmpty()) {
                parameter.put("alias", estimate.alias());
            }
            parameters.put(estimate.name(), parameter);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("circuit", fit.circuit());
        json.put("model", fit.model());
        json.put("chi2", fit.chi2());
        json.put("bic", fit.bic());
        json.put("parameters", parameters);
        json.put("fitted_frequency_hz", fit.frequenciesHz());
        return json;
    }

    private static Map<String, Object> start(List<Measurement> inputs, Result result) {
        Map<String, Object> json = inputs.size() == 1 ? origin(inputs.getFirst()) : new LinkedHashMap<>();
        result.provenance().ifPresent(made -> json.put("workflow", made.workflow()));
        return json;
    }

    private static Map<String, Object> finish(Map<String, Object> json, Result result) {
        json.put("notices", notices(result.notices()));
        result.provenance().ifPresent(made -> json.put("provenance", of(made)));
        return json;
    }

    private static Map<String, Object> of(Provenance made) {
        return ordered(
                "settings",
                made.settings(),
                "seed",
                made.seed(),
                "versions",
                made.versions(),
                "inputs",
                made.inputs().stream()
                        .map(input -> ordered(
                                "file",
                                input.origin().file(),
                                "index",
                                input.origin().index(),
                                "sha256",
                                input.checksum()))
                        .toList());
    }

    public static List<Map<String, Object>> notices(List<Notice> notices) {
        return notices.stream()
                .map(notice -> ordered("level", notice.level().name().toLowerCase(Locale.ROOT), "text", notice.text()))
                .toList();
    }

    /** Each row as an object. A cell's error is under {@code KEY_stderr}, and a unit of its own under {@code KEY_unit}. */
    private static List<Map<String, Object>> rows(Table table) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (List<Value> cells : table.rows()) {
            Map<String, Object> row = new LinkedHashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                put(table.columns().get(i), cells.get(i), row);
            }
            rows.add(row);
        }
        return rows;
    }

    private static void put(Table.Column column, Value cell, Map<String, Object> row) {
        row.put(column.key(), plain(cell));
        if (cell instanceof Value.Quantity quantity) {
            if (!Double.isNaN(quantity.stderr())) {
                row.putIfAbsent(column.key() + "_stderr", quantity.stderr());
            }
            if (!quantity.unit().equals(column.unit())) {
                row.putIfAbsent(column.key() + "_unit", quantity.unit().id());
            }
        }
    }

    private static Map<String, Object> described(Value value) {
        return ordered(
                "value",
                plain(value),
                "stderr",
                value instanceof Value.Quantity quantity ? quantity.stderr() : Double.NaN,
                "unit",
                unit(value));
    }

    private static Object plain(Value value) {
        return value instanceof Value.Quantity quantity ? (Object) quantity.value() : ((Value.Text) value).text();
    }

    private static String unit(Value value) {
        return value instanceof Value.Quantity quantity ? quantity.unit().id() : "";
    }

    /** An object from keys and values in turn. */
    public static Map<String, Object> ordered(Object... keysAndValues) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            json.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return json;
    }
}
