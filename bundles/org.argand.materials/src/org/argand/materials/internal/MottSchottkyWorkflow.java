package org.argand.materials.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.analysis.trend.Variable;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Physics;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;

/** 1/C² = ±2·(V − Vfb ∓ kT/e)/(e·ε·ε0·N·A²) of a depletion layer, with the upper signs for an n-type semiconductor. */
public final class MottSchottkyWorkflow implements Workflow {
    private static final Setting<Double> PERMITTIVITY = Setting.number(
                    "permittivity", Unit.NONE, "The semiconductor's relative permittivity, for the doping")
            .between(1, 1e6)
            .optional()
            .labelled("Relative permittivity");
    private static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency", Unit.HERTZ, "Take C = −1/(ωZ″) here, and fit no circuit")
            .positive()
            .optional()
            .labelled("Single frequency")
            .advanced();
    private static final Setting<Double> FROM = Setting.number("vmin", Unit.VOLT, "The lowest potential on the line")
            .optional()
            .labelled("Lowest potential");
    private static final Setting<Double> TO = Setting.number("vmax", Unit.VOLT, "The highest potential on the line")
            .optional()
            .labelled("Highest potential");
    private static final Setting<Double> TEMPERATURE = Setting.number(
                    "temperature", Unit.KELVIN, "The temperature; by default the files', or else 25 °C")
            .positive()
            .usually(70, 1500)
            .optional();

    private static final double ROOM_K = 298.15;
    private static final Unit INVERSE_SQUARE = new Unit("1/F^2");
    /** The least slope, in standard errors. */
    private static final double CLEAR_SLOPE = 2;

    private static final double STRAIGHT = 0.99;
    private static final int FEWEST_FOR_A_CURVE = 5;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(3);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                PERMITTIVITY,
                Geometry.AREA,
                Geometry.DIAMETER,
                FREQUENCY,
                FROM,
                TO,
                TEMPERATURE,
                FrequencyRange.MIN,
                FrequencyRange.MAX,
                CurrentFits.USE);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.needed(Conditions.POTENTIAL, "the x axis"),
                ConditionUse.optional(Conditions.TEMPERATURE, "for kT/e"),
                ConditionUse.optional("area or diameter", "for the doping, in place of the settings"));
    }

    @Override
    public Result run(Run run) {
        SampleSeries.requireOne(run.spectra(), "electrode");
        double[] volts = Variable.condition(run.spectra(), Conditions.POTENTIAL).values();
        Result.Builder result = Result.builder();
        DepletionCapacitances capacitances = run.find(FREQUENCY)
                .map(frequency -> DepletionCapacitances.at(frequency, run.spectra(), result))
                .orElseGet(() -> DepletionCapacitances.fitted(run, result));
        double[] farads = capacitances.farads();
        IntStream.range(0, volts.length)
                .filter(i -> Double.isNaN(farads[i]))
                .forEach(i -> result.warningAbout(run.spectra().get(i), "it gives no capacitance, and is left out."));
        int[] used = IntStream.range(0, volts.length)
                .filter(i -> volts[i] >= run.find(FROM).orElse(volts[i])
                        && volts[i] <= run.find(TO).orElse(volts[i])
                        && !Double.isNaN(farads[i]))
                .toArray();
        if (used.length < 3) {
            throw new InputException(
                    "the line needs at least 3 capacitances between vmin and vmax, and there are " + used.length);
        }
        PolynomialFit line = fit(volts, farads, used, 1);
        if (!(Math.abs(line.coefficient(1)) > CLEAR_SLOPE * line.stderr(1))) {
            throw new InputException(
                    "1/C² neither rises nor falls clearly with the potential; choose the depletion range with vmin and vmax");
        }
        List<PolynomialFit> others = new ArrayList<>(halves(volts, farads, used));
        capacitances.atOtherFrequencies().forEach(other -> others.add(fit(volts, other, used, 1)));
        addValues(line, others, run, result);
        if (!(line.rSquared() >= STRAIGHT)) {
            result.warning(
                    "1/C² is not straight, so the values mean little. Choose the depletion range with vmin and vmax.");
        }
        Table.Builder table = Table.builder("capacitances", "Capacitances")
                .column("potential_v", "Potential", Unit.VOLT)
                .column("capacitance_f", "C", Unit.FARAD);
        IntStream.range(0, volts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> volts[i]))
                .forEach(i -> table.row(volts[i], farads[i]));
        List<Series> series = new ArrayList<>(line.curve("Line"));
        series.add(Series.points(
                "Data", volts, Arrays.stream(farads).map(c -> 1 / (c * c)).toArray()));
        return result.table(table.build())
                .plot(Plot.of(
                        "mott-schottky",
                        "Mott-Schottky",
                        Axis.linear("Potential", Unit.VOLT),
                        Axis.linear("1/C²", INVERSE_SQUARE),
                        series))
                .build();
    }

    private static PolynomialFit fit(double[] volts, double[] farads, int[] used, int degree) {
        return PolynomialFit.of(
                Arrays.stream(used).mapToDouble(i -> volts[i]).toArray(),
                Arrays.stream(used).mapToDouble(i -> Math.pow(farads[i], -2)).toArray(),
                degree);
    }

    /** If the plot is clearly curved, the lines through its lower and its upper half. */
    private static List<PolynomialFit> halves(double[] volts, double[] farads, int[] used) {
        double[] levels = Arrays.stream(used)
                .mapToDouble(i -> volts[i])
                .distinct()
                .sorted()
                .toArray();
        if (levels.length < FEWEST_FOR_A_CURVE) {
            return List.of();
        }
        PolynomialFit parabola = fit(volts, farads, used, 2);
        double middle = levels[levels.length / 2];
        return Math.abs(parabola.coefficient(2)) > CLEAR_SLOPE * parabola.stderr(2)
                ? List.of(
                        fit(
                                volts,
                                farads,
                                Arrays.stream(used)
                                        .filter(i -> volts[i] <= middle)
                                        .toArray(),
                                1),
                        fit(
                                volts,
                                farads,
                                Arrays.stream(used)
                                        .filter(i -> volts[i] >= middle)
                                        .toArray(),
                                1))
                : List.of();
    }

    /** The errors take in the distance to the other lines that could have been drawn. */
    private static void addValues(PolynomialFit line, List<PolynomialFit> others, Run run, Result.Builder result) {
        Value.Quantity slope = CircuitChoice.widened(
                Value.of(line.coefficient(1), new Unit("1/(F^2*V)"), line.stderr(1)),
                1,
                others.stream().mapToDouble(other -> other.coefficient(1)).toArray());
        double thermal = Math.signum(slope.value()) * Physics.BOLTZMANN_EV * temperature(run);
        ToDoubleFunction<PolynomialFit> intercept = one -> -one.coefficient(0) / one.coefficient(1);
        Value.Quantity flatBand = CircuitChoice.widened(
                Value.of(
                        intercept.applyAsDouble(line) - thermal,
                        Unit.VOLT,
                        line.stderrAt(intercept.applyAsDouble(line)) / Math.abs(slope.value())),
                1,
                others.stream()
                        .mapToDouble(other -> intercept.applyAsDouble(other) - thermal)
                        .toArray());
        String type = slope.value() > 0 ? "n" : "p";
        Optional<Value.Quantity> doping = run.find(PERMITTIVITY)
                .map(permittivity -> doping(slope, permittivity, Geometry.area(run.settings(), run.spectrum())));
        result.answer(
                        "The semiconductor is " + type + "-type, with its flat-band potential at "
                                + Phrases.of(flatBand) + ".",
                        doping.map(density -> "The doping density is " + Phrases.magnitude(density) + ".")
                                .orElse("For the doping density, give the permittivity and the area."))
                .text("type", "Type, if the potential is the semiconductor's", type)
                .value("flat_band_potential", "Flat-band potential", flatBand)
                .value("slope", "Slope", slope)
                .value("temperature", "Temperature, for kT/e", temperature(run), Unit.KELVIN)
                .value("r_squared", "R²", line.rSquared(), Unit.NONE);
        doping.ifPresent(density -> result.value("doping", "Doping density", density));
    }

    private static Value.Quantity doping(Value.Quantity slope, double permittivity, double area) {
        double steepness = Math.abs(slope.value());
        double density =
                2 / (Physics.ELEMENTARY_CHARGE * permittivity * Physics.VACUUM_PERMITTIVITY * area * area * steepness);
        return Value.of(density, new Unit("1/m^3"), density * slope.stderr() / steepness);
    }

    private static double temperature(Run run) {
        return run.find(TEMPERATURE)
                .orElseGet(() -> run.spectra().stream()
                        .flatMapToDouble(spectrum -> spectrum.conditions().number(Conditions.TEMPERATURE).stream())
                        .average()
                        .orElse(ROOM_K));
    }
}
