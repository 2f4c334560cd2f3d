package org.argand.sensors.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.analysis.trend.TemperatureSpread;
import org.argand.analysis.trend.Variable;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.formats.NumberTable;

/**
 * A sensor's signal beside what it measures, from spectra or from a table.
 *
 * @param known NaN for a sample that is to be estimated
 * @param seconds NaN for a reading without a time
 * @param oneSensor whether all are from one sensor, so that their order tells something
 */
record SensorReadings(List<String> names, Variable known, Variable signal, double[] seconds, boolean oneSensor) {
    static final Setting<String> AGAINST = Setting.text("against", "The condition or column that the sensor measures")
            .byDefault("concentration")
            .labelled("Measured quantity")
            .offering(Offer.CONDITIONS);
    static final Setting<Path> TABLE = Setting.inputFile(
                    "readings", "Instead of spectra, a table with that column, signal and perhaps time")
            .optional()
            .labelled("Or a table of readings");

    static SensorReadings of(Run run, Result.Builder result) {
        if (run.find(TABLE).isPresent() != run.spectra().isEmpty()) {
            throw new UsageException("give either spectra or a table of readings");
        }
        String against = run.get(AGAINST);
        if (run.find(TABLE).isPresent()) {
            return read(run.get(TABLE), against, result);
        }
        List<Spectrum> spectra = run.spectra();
        Variable known = Variable.conditionWithGaps(spectra, against);
        if (Arrays.stream(known.values()).allMatch(Double::isNaN)) {
            throw new InputException("no spectrum has a number for the condition " + against
                    + "; give it with --pattern or --conditions, or name another with against");
        }
        if (!against.equals(Conditions.TEMPERATURE)) {
            result.notices(TemperatureSpread.warning(spectra, "a response or a drift"));
        }
        List<Spectrum> standards = IntStream.range(0, spectra.size())
                .filter(i -> !Double.isNaN(known.get(i)))
                .mapToObj(spectra::get)
                .toList();
        return new SensorReadings(
                spectra.stream().map(one -> one.origin().name()).toList(),
                known,
                SensorSignal.of(run, result),
                Variable.conditionWithGaps(spectra, Conditions.TIME).values(),
                standards.stream()
                                .map(one -> Optional.ofNullable(
                                        one.conditions().values().get(Conditions.SAMPLE)))
                                .distinct()
                                .count()
                        == 1);
    }

    private static SensorReadings read(Path file, String against, Result.Builder result) {
        NumberTable table = NumberTable.read(file);
        double[] known = table.numbers(against);
        double[] signal = table.numbers("signal");
        double[] seconds = table.find("time").isPresent()
                ? table.numbers(Unit.SECOND, "time")
                : Arrays.stream(known).map(value -> Double.NaN).toArray();
        result.notices(table.notices());
        if (!against.equals(Conditions.TEMPERATURE)
                && table.find(Conditions.TEMPERATURE).isPresent()) {
            result.info("The column temperature is not used; its effect passes for a response or a drift.");
        }
        return new SensorReadings(
                IntStream.rangeClosed(1, known.length)
                        .mapToObj(row -> "row " + row)
                        .toList(),
                Variable.of(against, against, table.find(against).orElseThrow().unit(), known),
                Variable.of(
                        "signal",
                        "The signal",
                        table.find("signal").orElseThrow().unit(),
                        signal),
                seconds,
                true);
    }

    /** The indices of the readings with a known value, in the order of time, or else as given. */
    int[] standards() {
        List<Integer> indices = IntStream.range(0, known.size())
                .filter(i -> !Double.isNaN(known.get(i)))
                .boxed()
                .toList();
        boolean timed = indices.stream().noneMatch(i -> Double.isNaN(seconds[i]));
        return indices.stream()
                .sorted(Comparator.comparingDouble(i -> timed ? seconds[i] : i))
                .mapToInt(i -> i)
                .toArray();
    }
}
