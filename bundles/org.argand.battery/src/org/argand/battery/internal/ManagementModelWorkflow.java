package org.argand.battery.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Variable;
import org.argand.battery.internal.RcTable.Point;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Parallel;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.io.AtomicFile;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** A resistance and RC pairs over state of charge and temperature, for a battery management system. */
public final class ManagementModelWorkflow implements Workflow {
    private static final Setting<Integer> PAIRS = Setting.integer("pairs", "The number of RC pairs")
            .between(1, 6)
            .byDefault("3")
            .labelled("RC pairs");
    private static final Setting<Double> FMIN = Setting.number(
                    "fmin", Unit.HERTZ, "The lowest frequency that the model must follow")
            .positive()
            .byDefault("10m")
            .labelled("Lowest frequency");
    private static final Setting<Double> FMAX = Setting.number(
                    "fmax", Unit.HERTZ, "The highest; all that is faster goes into R0")
            .positive()
            .byDefault("100")
            .labelled("Highest frequency");
    private static final Setting<Double> SOC = Setting.number(
                    "soc", Unit.NONE, "The state of charge at which to give the values; by default the middle one")
            .between(0, 1)
            .optional()
            .labelled("State of charge")
            .shownIn("%");
    private static final Setting<Double> TEMPERATURE = Setting.number(
                    "temperature", Unit.KELVIN, "The temperature at which to give the values; by default the warmest")
            .between(150, 1000)
            .optional();
    private static final Setting<Path> NETLIST = Setting.outputFile("netlist", "Where to write the SPICE subcircuit")
            .optional()
            .labelled("Save the SPICE model as");

    /** A few ideal pairs cannot follow depressed arcs much better than this share of |Z|. */
    private static final double POOR = 0.05;

    private static final double ROOM_K = 298.15;
    private static final double COLD_K = 283;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(1);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(PAIRS, FMIN, FMAX, SOC, TEMPERATURE, NETLIST);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(ConditionUse.needed(
                "soc, temperature", "the table's axes; one spectrum needs neither, and a series one of them"));
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        if (settings.get(FMIN) >= settings.get(FMAX)) {
            throw new UsageException("fmin must be below fmax");
        }
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        List<Spectrum> spectra = withinBand(run, result);
        Variable charges = axis(spectra, SOC, 0.5, run, result);
        Variable temperatures = axis(spectra, TEMPERATURE, ROOM_K, run, result);
        if (Arrays.stream(charges.values()).anyMatch(soc -> soc < -0.2 || soc > 1.2)
                || Arrays.stream(temperatures.values()).anyMatch(kelvin -> kelvin < 150)) {
            throw new InputException(
                    "soc must run from 0 to 1 and temperature be in kelvin; give them with units, as 80% and 25degC");
        }
        List<RcChain> chains =
                Parallel.map(spectra, run.context().threads(), one -> RcChain.fit(one, run.get(PAIRS), run.progress()));
        RcTable table = RcTable.of(IntStream.range(0, chains.size())
                .mapToObj(i -> new Point(charges.get(i), temperatures.get(i), chains.get(i)))
                .toList());
        List<Point> warmest = table.isotherms().getLast();
        double soc = run.find(SOC).orElse(warmest.get(warmest.size() / 2).soc());
        double temperature = run.find(TEMPERATURE).orElse(warmest.getFirst().temperatureK());
        result.answer(
                sentence(
                        table.at(soc, temperature),
                        soc,
                        temperature,
                        spectra.getFirst().conditions()),
                "The table has " + table.points().size() + (table.points().size() == 1 ? " row" : " rows")
                        + ", and holds for small signals.");
        addValues(table, soc, temperature, result);
        result.table(table(table));
        addMisfits(
                spectra,
                IntStream.range(0, chains.size())
                        .mapToObj(i -> table.at(charges.get(i), temperatures.get(i)))
                        .toList(),
                result);
        IntStream.range(0, spectra.size())
                .mapToObj(i -> table.fromNeighbours(charges.get(i), temperatures.get(i))
                        .map(chain -> chain.misfit(spectra.get(i))))
                .flatMap(Optional::stream)
                .mapToDouble(Double::doubleValue)
                .average()
                .ifPresent(mean ->
                        result.value("misfit_between", "Misfit / |Z| of a charge left out, mean", mean, Unit.NONE));
        IntStream.rangeClosed(0, run.get(PAIRS)).forEach(k -> result.plot(plot(table, k)));
        if (table.points().size() < spectra.size()) {
            result.info("Spectra at the same charge and temperature were averaged.");
        }
        if (table.points().getFirst().temperatureK() < COLD_K) {
            result.info(
                    "The model holds for small signals. A cold cell is not linear: under load its resistance is lower.");
        }
        run.find(NETLIST)
                .ifPresent(
                        file -> write(file, RcNetlist.of(table, soc, temperature, List.of(heading(spectra))), result));
        return result.build();
    }

    private static String heading(List<Spectrum> spectra) {
        return "Battery model from " + spectra.size() + " spectra, "
                + Si.format(spectra.getFirst().minFrequencyHz(), Unit.HERTZ) + " to "
                + Si.format(spectra.getFirst().maxFrequencyHz(), Unit.HERTZ) + ", by Argand";
    }

    private static void write(Path file, String netlist, Result.Builder result) {
        AtomicFile.write(file, netlist);
        result.info("The netlist is in " + file + ".");
    }

    /** The condition of a setting's name. If no spectrum has it and none needs it to be told apart, it is one value. */
    private static Variable axis(
            List<Spectrum> spectra, Setting<Double> setting, double usual, Run run, Result.Builder result) {
        String other = setting == SOC ? Conditions.TEMPERATURE : Conditions.STATE_OF_CHARGE;
        if (spectra.stream().anyMatch(one -> one.conditions().values().containsKey(setting.key()))
                || spectra.size() > 1
                        && Variable.names(spectra, other).stream().distinct().count() < spectra.size()) {
            return Variable.condition(spectra, setting.key());
        }
        double value = run.find(setting).orElse(usual);
        result.info("The data give no " + setting.key() + ", so the model is filed under "
                + Si.format(value, setting.unit()) + ", and is the same at any other.");
        return Variable.of(
                setting.key(),
                setting.key(),
                setting.unit(),
                DoubleStream.generate(() -> value).limit(spectra.size()).toArray());
    }

    /** The points within the band, of the spectra that have enough there, over most of what the others reach. */
    private static List<Spectrum> withinBand(Run run, Result.Builder result) {
        double low = 0.99 * run.get(FMIN);
        double high = 1.01 * run.get(FMAX);
        List<Spectrum> cut = run.spectra().stream()
                .map(one ->
                        one.select(i -> one.frequencyHz(i) >= low && one.frequencyHz(i) <= high && one.modulus(i) > 0))
                .toList();
        double lowest = cut.stream()
                .filter(one -> one.size() > 0)
                .mapToDouble(Spectrum::minFrequencyHz)
                .min()
                .orElse(low);
        int fewest = run.get(PAIRS) + 2;
        List<Spectrum> usable = new ArrayList<>();
        for (Spectrum spectrum : cut) {
            if (spectrum.size() >= fewest && spectrum.minFrequencyHz() <= 10 * lowest) {
                usable.add(spectrum);
            } else {
                result.warningAbout(spectrum, "it covers too little of the band, and was left out.");
            }
        }
        if (usable.isEmpty()) {
            throw new InputException(
                    "no spectrum has " + fewest + " points between fmin and fmax; widen the band or use fewer pairs");
        }
        if (lowest > 2 * low) {
            result.warning(
                    "The spectra end at " + Si.format(lowest, Unit.HERTZ) + ", so the model lacks all that is slower.");
        }
        return usable;
    }

    private static String sentence(RcChain chain, double soc, double temperatureK, Conditions logged) {
        Map<String, Value> state = new HashMap<>(Map.of(
                Conditions.STATE_OF_CHARGE,
                Value.of(soc, Unit.NONE),
                Conditions.TEMPERATURE,
                Value.of(temperatureK, Unit.KELVIN)));
        state.keySet().retainAll(logged.values().keySet());
        return "The cell" + Phrases.state(new Conditions(state)) + " is " + Si.format(chain.resistance(0), Unit.OHM, 3)
                + " in series with "
                + IntStream.rangeClosed(1, chain.pairs())
                        .mapToObj(k -> Si.format(chain.resistance(k), Unit.OHM, 3) + " ‖ "
                                + Si.format(chain.capacitance(k), Unit.FARAD, 3))
                        .collect(Collectors.joining(", "))
                + ".";
    }

    private static void addValues(RcTable table, double soc, double temperatureK, Result.Builder result) {
        RcChain chain = table.at(soc, temperatureK);
        result.value("soc", "At the state of charge", soc, Unit.NONE)
                .value("temperature", "At the temperature", temperatureK, Unit.KELVIN)
                .value("r0", "R0", chain.resistance(0), Unit.OHM);
        for (int k = 1; k <= chain.pairs(); k++) {
            result.value("r" + k, "R" + k, chain.resistance(k), Unit.OHM)
                    .value("c" + k, "C" + k, chain.capacitance(k), Unit.FARAD);
        }
        if (!table.covers(soc, temperatureK)) {
            result.warning(
                    "That charge and temperature lie outside the measured ones; the values are those of the nearest edge.");
        }
    }

    private static Table table(RcTable model) {
        Table.Builder table = Table.builder("model", "R and RC values")
                .column("temperature_k", "Temperature", Unit.KELVIN)
                .column("soc", "Charge")
                .column("r0_ohm", "R0", Unit.OHM);
        int pairs = model.points().getFirst().chain().pairs();
        for (int k = 1; k <= pairs; k++) {
            table.column("r" + k + "_ohm", "R" + k, Unit.OHM).column("c" + k + "_f", "C" + k, Unit.FARAD);
        }
        for (Point point : model.points()) {
            List<Object> row = new ArrayList<>(
                    List.of(point.temperatureK(), point.soc(), point.chain().resistance(0)));
            for (int k = 1; k <= pairs; k++) {
                row.addAll(List.of(point.chain().resistance(k), point.chain().capacitance(k)));
            }
            table.row(row.toArray());
        }
        return table.build();
    }

    /** How well the finished table, averaging and all, gives each spectrum back. */
    private static void addMisfits(List<Spectrum> spectra, List<RcChain> chains, Result.Builder result) {
        double[] misfits = IntStream.range(0, chains.size())
                .mapToDouble(i -> chains.get(i).misfit(spectra.get(i)))
                .toArray();
        int worst = IntStream.range(0, misfits.length)
                .reduce((a, b) -> misfits[b] > misfits[a] ? b : a)
                .orElseThrow();
        Spectrum data = spectra.get(worst);
        result.value(
                        "misfit_mean",
                        "Misfit / |Z|, mean",
                        Arrays.stream(misfits).average().orElseThrow(),
                        Unit.NONE)
                .value("misfit_max", "Misfit / |Z|, worst spectrum", misfits[worst], Unit.NONE)
                .plot(new SpectrumPlots()
                        .points("Worst fit: " + data.origin().name(), data)
                        .line("Model", Spectrum.of(data.frequenciesHz(), chains.get(worst)::impedance))
                        .nyquist());
        long poor = Arrays.stream(misfits).filter(misfit -> misfit > POOR).count();
        if (poor > 0) {
            result.warning("The model misses " + poor + " of the spectra by over 5 %, "
                    + data.origin().name() + " most; use more pairs or a narrower band.");
        }
    }

    private static Plot plot(RcTable table, int k) {
        List<Series> series = new ArrayList<>();
        for (List<Point> isotherm : table.isotherms()) {
            String label = Phrases.temperature(isotherm.getFirst().temperatureK());
            double[] x =
                    isotherm.stream().mapToDouble(point -> 100 * point.soc()).toArray();
            double[] y = isotherm.stream()
                    .mapToDouble(point -> point.chain().resistance(k))
                    .toArray();
            series.addAll(List.of(Series.points(label, x, y), Series.line(label, x, y)));
        }
        return Plot.of(
                "r" + k,
                "R" + k + " over charge and temperature",
                Axis.linear("State of charge", Unit.PERCENT),
                Axis.log("R" + k, Unit.OHM),
                series);
    }
}
