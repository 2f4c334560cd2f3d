package org.argand.bioimpedance.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.argand.analysis.trend.TemperatureSpread;
import org.argand.analysis.trend.Variable;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/**
 * The relative change of fluid over repeated measurements of one person. By Hanai's mixture law a conducting volume goes
 * as R^(−2/3): the extracellular one with R0, and the total with R∞.
 */
public final class FluidChangeWorkflow implements Workflow {
    private static final double MIXTURE_EXPONENT = -2.0 / 3;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(2);
    }

    @Override
    public List<Setting<?>> settings() {
        return ColeAnalysis.SETTINGS;
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.optional(Conditions.TIME, "the order of the spectra; otherwise that of the files counts"),
                TemperatureSpread.CONDITION);
    }

    @Override
    public Result run(Run run) {
        List<Spectrum> spectra = new ArrayList<>(run.spectra());
        if (Variable.names(spectra, Conditions.SAMPLE).stream().distinct().count() > 1) {
            throw new InputException(
                    "the spectra are of different samples; a fluid change needs those of one person, with the electrodes left in place");
        }
        Result.Builder result = Research.result();
        boolean timed = Variable.conditionWithGaps(spectra, Conditions.TIME).span() > 0;
        if (timed) {
            spectra.sort(Comparator.comparingDouble(
                    spectrum -> spectrum.conditions().number(Conditions.TIME).orElseThrow()));
        } else {
            result.info("The spectra do not all have a time of their own, so they are taken in the order given.");
        }
        double[] when = timed
                ? Variable.condition(spectra, Conditions.TIME).values()
                : IntStream.rangeClosed(1, spectra.size()).asDoubleStream().toArray();
        Axis axis = timed ? Axis.linear("Time", Unit.SECOND) : Axis.linear("Measurement", Unit.NONE);
        Table.Builder table = Table.builder("changes", "Relative change from the first")
                .column(timed ? "time_s" : "measurement", axis.label(), axis.unit())
                .column("r0", "R0", Unit.OHM)
                .column("r_inf", "R∞", Unit.OHM)
                .column("extracellular_change", "Extracellular fluid")
                .column("total_change", "Total fluid");
        ColeAnalysis cole = ColeAnalysis.of(spectra, run);
        for (int i = 0; i < spectra.size(); i++) {
            result.noticesAbout(spectra.get(i), cole.doubts(i));
            table.row(
                    when[i],
                    cole.quantity(i, ColeFit::r0),
                    cole.quantity(i, ColeFit::rInfinity),
                    change(cole, i, ColeFit::r0),
                    change(cole, i, ColeFit::rInfinity));
        }
        Value.Quantity outside = change(cole, spectra.size() - 1, ColeFit::r0);
        Value.Quantity total = change(cole, spectra.size() - 1, ColeFit::rInfinity);
        result.answer(
                        (timed
                                        ? "Over " + Si.format(when[when.length - 1] - when[0], Unit.SECOND, 2)
                                        : "From the first spectrum to the last")
                                + " the fluid outside the cells " + inWords(outside) + ".",
                        "The total fluid " + inWords(total) + ".")
                .notices(TemperatureSpread.warning(spectra, "a change of fluid"));
        if (!cole.fit(0).terms().isEmpty()) {
            result.info("All fits have the same terms; the first allows for " + cole.terms() + ".");
        }
        Table changes = table.build();
        return result.value("extracellular_change", "Relative change of the extracellular fluid", outside)
                .value("total_change", "Relative change of the total fluid", total)
                .table(changes)
                .plot(Plot.of(
                        "fluid-change",
                        "Fluid change",
                        axis,
                        Axis.linear("Change from the first", Unit.PERCENT),
                        Series.points("Extracellular", when, percent(changes, "extracellular_change")),
                        Series.points("Total", when, percent(changes, "total_change"))))
                .info(
                        "Posture, temperature, electrode positions and the fluids' resistivities are taken as unchanged. The errors do not include them.")
                .build();
    }

    /** The change of volume from the first spectrum to another. */
    private static Value.Quantity change(
            ColeAnalysis cole, int spectrum, Function<ColeFit, Value.Quantity> resistance) {
        Value.Quantity first = cole.quantity(0, resistance);
        Value.Quantity last = cole.quantity(spectrum, resistance);
        double ratio = Math.pow(last.value() / first.value(), MIXTURE_EXPONENT);
        double stderr =
                ratio * -MIXTURE_EXPONENT * Math.hypot(first.stderr() / first.value(), last.stderr() / last.value());
        return Value.of(ratio - 1, Unit.NONE, spectrum == 0 ? Double.NaN : stderr);
    }

    private static String inWords(Value.Quantity change) {
        return Math.abs(change.value()) > 2 * change.stderr()
                ? (change.value() > 0 ? "rose by " : "fell by ")
                        + Phrases.of(Phrases.scaled(change, 100 * Math.signum(change.value()), Unit.PERCENT))
                : "did not clearly change: " + Phrases.of(Phrases.scaled(change, 100, Unit.PERCENT));
    }

    private static double[] percent(Table table, String key) {
        return Arrays.stream(table.numbers(key)).map(fraction -> 100 * fraction).toArray();
    }
}
