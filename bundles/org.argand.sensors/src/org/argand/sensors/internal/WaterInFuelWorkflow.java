package org.argand.sensors.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Estimate;
import org.argand.analysis.trend.TemperatureSpread;
import org.argand.analysis.trend.Variable;
import org.argand.core.InputException;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/**
 * Water in fuel from its permittivity, after Macioszek and Rybski. Spectra with the condition {@code water} calibrate, and
 * the others are judged. Contents are in mg/kg.
 */
public final class WaterInFuelWorkflow implements Workflow {
    private static final Unit CONTENT = new Unit("mg/kg");
    private static final Setting<Double> LIMIT = Setting.number(
                    "limit", CONTENT, "The allowed content; by default that of EN 590")
            .positive()
            .usually(1, 1e5)
            .byDefault("200")
            .labelled("Allowed water");
    private static final double MILLION = 1e6;
    private static final double MOST_DISSOLVED = 0.01;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(3);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(Geometry.AREA, Geometry.DIAMETER, Geometry.THICKNESS, PlateCell.FREQUENCY, LIMIT);
    }

    @Override
    public List<ConditionUse> conditions() {
        List<ConditionUse> all = new ArrayList<>(PlateCell.CONDITIONS);
        all.addFirst(ConditionUse.needed("water", "the known contents in mg/kg; spectra without it are judged"));
        all.add(TemperatureSpread.CONDITION);
        return all;
    }

    @Override
    public Result run(Run run) {
        List<Spectrum> spectra = run.spectra();
        Result.Builder result = Result.builder();
        double[] water = contents(spectra, result);
        double[] permittivity = spectra.stream()
                .mapToDouble(spectrum -> PlateCell.of(run, spectrum)
                        .permittivity(spectrum, run.get(PlateCell.FREQUENCY))
                        .re())
                .toArray();
        int[] known = IntStream.range(0, water.length)
                .filter(i -> !Double.isNaN(water[i]))
                .toArray();
        double[] x = Arrays.stream(known).mapToDouble(i -> water[i]).toArray();
        double[] y = Arrays.stream(known).mapToDouble(i -> permittivity[i]).toArray();
        SaturatingLine curve = SaturatingLine.of(x, y);
        Table.Builder samples = Table.builder("samples", "Samples, with 95 % intervals")
                .column("source", "Spectrum")
                .column("permittivity", "ε′")
                .column("water", "Water", CONTENT)
                .column("low", "At least", CONTENT)
                .column("high", "At most", CONTENT)
                .column("verdict", "Verdict")
                .column("note", "");
        IntStream.range(0, water.length)
                .filter(i -> Double.isNaN(water[i]))
                .forEach(i ->
                        samples.row(judge(spectra.get(i).origin().name(), permittivity[i], curve, run.get(LIMIT))));
        double[] corners = {0, curve.highest(), Arrays.stream(x).max().orElseThrow()};
        Table judged = samples.build();
        return result.answer(answer(judged, curve, run.get(LIMIT)))
                .notices(TemperatureSpread.warning(spectra, "water"))
                .value(
                        "sensitivity",
                        "Rise of ε′ for each mg/kg",
                        curve.line().coefficient(1),
                        Unit.NONE,
                        curve.line().stderr(1))
                .value("detection_limit", "Detection limit", curve.detectionLimit(), CONTENT)
                .value(
                        "saturation_limit",
                        "Saturation limit",
                        curve.saturates() ? curve.highest() : Double.NaN,
                        CONTENT)
                .table(judged)
                .plot(Plot.of(
                        "calibration",
                        "Calibration",
                        Axis.linear("Water", CONTENT),
                        Axis.linear("ε′", Unit.NONE),
                        Series.points("Known", x, y),
                        Series.line(
                                "Curve",
                                corners,
                                Arrays.stream(corners).map(curve::at).toArray())))
                .info("The calibration holds for this fuel at this temperature only; additives change it.")
                .build();
    }

    private static String[] answer(Table samples, SaturatingLine curve, double limit) {
        List<String> verdicts =
                samples.column("verdict").stream().map(Value::display).toList();
        String range = "The calibration measures from " + Si.format(curve.detectionLimit(), CONTENT, 2) + " to "
                + Si.format(curve.highest(), CONTENT, 3) + ".";
        String against = " the limit of " + Si.format(limit, CONTENT, 3);
        if (verdicts.size() == 1) {
            double water = samples.numbers("water")[0];
            String verdict = switch (verdicts.getFirst()) {
                case "pass" -> " is below";
                case "fail" -> " is above";
                default -> " cannot be told from";
            };
            return new String[] {
                "The sample's water" + (Double.isNaN(water) ? "" : ", " + Si.format(water, CONTENT, 3) + ",") + verdict
                        + against + ".",
                range
            };
        }
        return verdicts.isEmpty()
                ? new String[] {range}
                : new String[] {
                    "Against" + against + ", " + Collections.frequency(verdicts, "pass") + " of " + verdicts.size()
                            + " samples pass, " + Collections.frequency(verdicts, "fail") + " fail, and "
                            + Collections.frequency(verdicts, "cannot tell") + " cannot be told.",
                    range
                };
    }

    /** A content with no unit is a mass fraction if all are below 1, and otherwise in mg/kg. */
    private static double[] contents(List<Spectrum> spectra, Result.Builder result) {
        Variable water = Variable.conditionWithGaps(spectra, "water");
        if (!water.unit().equals(Unit.NONE) && !water.unit().equals(CONTENT)) {
            throw new InputException(
                    "the condition water is in " + water.unit().symbol() + "; give it in mg/kg or ppm");
        }
        if (Arrays.stream(water.values()).allMatch(Double::isNaN)) {
            throw new InputException(
                    "no spectrum has a number for the condition water; give the known contents with --pattern or --conditions");
        }
        boolean fraction =
                water.unit().equals(Unit.NONE) && Arrays.stream(water.values()).noneMatch(value -> value >= 1);
        if (water.unit().equals(Unit.NONE) && !fraction) {
            result.warning("The condition water has no unit, and is taken to be in mg/kg.");
        } else if (fraction && Arrays.stream(water.values()).anyMatch(value -> value > MOST_DISSOLVED)) {
            result.warning(
                    "The condition water passes 10000 mg/kg, far more than a fuel holds. If it is meant in per cent, add that unit.");
        }
        return Arrays.stream(water.values())
                .map(value -> fraction ? value * MILLION : value)
                .toArray();
    }

    private static Object[] judge(String name, double permittivity, SaturatingLine curve, double limit) {
        Estimate estimate = curve.line().inverse(permittivity, 0.95);
        boolean beyond = estimate.high() >= curve.highest();
        double low = Math.max(0, Math.min(estimate.low(), curve.highest()));
        double high = beyond ? Double.POSITIVE_INFINITY : estimate.high();
        if (high < 0) {
            return new Object[] {
                name,
                permittivity,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                "cannot tell",
                "below dry fuel: is it another fuel?"
            };
        }
        String note = beyond
                ? curve.saturates() ? "saturated" : "past the calibration"
                : estimate.value() < curve.detectionLimit() ? "below the detection limit" : "";
        return new Object[] {
            name,
            permittivity,
            beyond ? Double.NaN : Math.max(0, estimate.value()),
            low,
            high,
            low > limit ? "fail" : high < limit ? "pass" : "cannot tell",
            note
        };
    }
}
