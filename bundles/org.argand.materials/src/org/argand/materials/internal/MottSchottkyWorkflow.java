package org.argand.materials.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.analysis.correction.Gaps;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.analysis.trend.Variable;
import org.argand.circuit.Circuit;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Physics;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;

/** 1/C² = ±2·(V − Vfb ∓ kT/e)/(e·ε·ε0·N·A²) of a depletion layer, with the upper signs for an n-type semiconductor. */
public final class MottSchottkyWorkflow implements Workflow {
    private static final Setting<Double> PERMITTIVITY = Setting.number(
                    "permittivity", Unit.NONE, "The semiconductor's relative permittivity, for the doping")
            .between(1, 1e6)
            .optional();
    private static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency", Unit.HERTZ, "Take C = −1/(ωZ″) here, and fit no circuit")
            .positive()
            .optional();
    private static final Setting<Double> FROM = Setting.number("vmin", Unit.VOLT, "The lowest potential on the line")
            .optional();
    private static final Setting<Double> TO = Setting.number("vmax", Unit.VOLT, "The highest potential on the line")
            .optional();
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
                FrequencyRange.MAX);
    }

    @Override
    public Result run(Run run) {
        Samples.requireOne(run.spectra(), "electrode");
        double[] volts = Variable.condition(run.spectra(), Conditions.POTENTIAL).values();
        Result.Builder result = Result.builder();
        double[] farads = run.spectra().stream()
                .mapToDouble(spectrum -> capacitance(spectrum, run, result))
                .toArray();
        double[] inverse = Arrays.stream(farads).map(c -> 1 / (c * c)).toArray();
        int[] used = IntStream.range(0, volts.length)
                .filter(i -> volts[i] >= run.find(FROM).orElse(volts[i])
                        && volts[i] <= run.find(TO).orElse(volts[i])
                        && !Double.isNaN(farads[i]))
                .toArray();
        if (used.length < 3) {
            throw new InputException(
                    "the line needs at least 3 capacitances between vmin and vmax, and there are " + used.length);
        }
        PolynomialFit line = PolynomialFit.line(
                Arrays.stream(used).mapToDouble(i -> volts[i]).toArray(),
                Arrays.stream(used).mapToDouble(i -> inverse[i]).toArray());
        double slope = line.coefficient(1);
        if (!(Math.abs(slope) > CLEAR_SLOPE * line.stderr(1))) {
            throw new InputException(
                    "1/C² neither rises nor falls clearly with the potential; choose the depletion range with vmin and vmax");
        }
        double intercept = -line.coefficient(0) / slope;
        result.text("type", "Type, if the potential is the semiconductor's", slope > 0 ? "n" : "p")
                .value(
                        "flat_band_potential",
                        "Flat-band potential",
                        intercept - Math.signum(slope) * Physics.BOLTZMANN_EV * temperature(run),
                        Unit.VOLT,
                        line.stderrAt(intercept) / Math.abs(slope))
                .value("slope", "Slope", slope, new Unit("1/(F^2*V)"), line.stderr(1))
                .value("temperature", "Temperature, for kT/e", temperature(run), Unit.KELVIN)
                .value("r_squared", "R²", line.rSquared(), Unit.NONE);
        run.find(PERMITTIVITY)
                .ifPresentOrElse(
                        permittivity -> result.value(
                                "doping",
                                "Doping density",
                                doping(line, permittivity, Geometry.area(run.settings(), run.spectrum()))),
                        () -> result.info("For the doping density, give the permittivity and the area."));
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
        series.add(Series.points("Data", volts, inverse));
        return result.table(table.build())
                .plot(Plot.of(
                        "mott-schottky",
                        "Mott-Schottky",
                        Axis.linear("Potential", Unit.VOLT),
                        Axis.linear("1/C²", INVERSE_SQUARE),
                        series))
                .build();
    }

    private static Value doping(PolynomialFit line, double permittivity, double area) {
        double slope = Math.abs(line.coefficient(1));
        double density =
                2 / (Physics.ELEMENTARY_CHARGE * permittivity * Physics.VACUUM_PERMITTIVITY * area * area * slope);
        return Value.of(density, new Unit("1/m^3"), density * line.stderr(1) / slope);
    }

    private static double temperature(Run run) {
        return run.find(TEMPERATURE)
                .orElseGet(() -> run.spectra().stream()
                        .flatMapToDouble(spectrum -> spectrum.conditions().number(Conditions.TEMPERATURE).stream())
                        .average()
                        .orElse(ROOM_K));
    }

    /** NaN, with a warning, where the spectrum gives none. */
    private static double capacitance(Spectrum spectrum, Run run, Result.Builder result) {
        run.find(FREQUENCY)
                .ifPresent(frequency ->
                        result.noticesAbout(spectrum, Gaps.of(spectrum).warning("the spectrum", frequency)));
        double capacitance = run.find(FREQUENCY)
                .map(frequency -> -1
                        / (2
                                * Math.PI
                                * frequency
                                * SpectrumCurve.of(spectrum).at(frequency).im()))
                .orElseGet(() -> {
                    FitResult fit = CircuitFit.of(Circuit.parse("rc", run.catalog()))
                            .in(run.context())
                            .fit(FrequencyRange.apply(run.settings(), spectrum));
                    if (Math.sqrt(fit.reducedChi2()) > 0.03) {
                        result.warningAbout(
                                spectrum,
                                "R + R || C misses the spectrum by more than 3 %, so its capacitance depends on the frequency.");
                    }
                    return fit.quantity("C1").stderr() < fit.value("C1") ? fit.value("C1") : Double.NaN;
                });
        if (!(capacitance > 0 && Double.isFinite(capacitance))) {
            result.warningAbout(spectrum, "it gives no capacitance, and is left out.");
            return Double.NaN;
        }
        return capacitance;
    }
}
