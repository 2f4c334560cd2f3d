package org.argand.bioimpedance.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.argand.analysis.correction.Gaps;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Body water, fat-free mass, phase angle and the impedance vector, from a spectrum taken from wrist to ankle. */
public final class BodyCompositionWorkflow implements Workflow {
    private static final Setting<Population> REFERENCE = Setting.choice(
                    "reference", Population.ADULTS, "The people whose vectors give the tolerance ellipses")
            .labelled("Reference population")
            .choicesLabelled("Adults", "Older adults", "Athletes", "Piccoli's adults");
    private static final Unit LITRE = new Unit("L");
    private static final Unit KILOGRAM = new Unit("kg");
    private static final Unit PER_HEIGHT = new Unit("ohm/m");
    private static final double VECTOR_HZ = 50e3;
    private static final double[] ELLIPSES = {0.5, 0.75, 0.95};
    private static final int FEWEST_POINTS = 4;

    /** Litres of water in a kilogram of fat-free mass. */
    private static final double HYDRATION = 0.732;

    /** No body holds less water than this, in litres a kilogram. */
    private static final double LEAST_WATER = 0.25;

    @Override
    public List<Setting<?>> settings() {
        return Stream.of(Person.SETTINGS, List.<Setting<?>>of(REFERENCE), ColeAnalysis.SETTINGS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<ConditionUse> conditions() {
        return Person.CONDITIONS;
    }

    @Override
    public boolean needsMeasuredOhms() {
        return true;
    }

    @Override
    public Result run(Run run) {
        Person person = Person.of(run);
        boolean hasVector = SpectrumCurve.of(run.spectrum()).covers(VECTOR_HZ);
        boolean hasArc = run.spectrum().size() >= FEWEST_POINTS;
        if (!hasVector && !hasArc) {
            throw new InputException("body water needs a spectrum of at least " + FEWEST_POINTS
                    + " points, and the phase angle a point at 50 kHz");
        }
        Result.Builder result = Research.result();
        List<String> answer = new ArrayList<>();
        if (hasArc) {
            answer.addAll(water(ColeAnalysis.of(run.spectra(), run), person, result));
        } else {
            result.info("Body water needs a spectrum, best from 5 kHz to 1 MHz.");
        }
        if (hasVector) {
            answer.add(vector(run.spectrum(), person, run.get(REFERENCE), result));
        } else {
            result.info("The sweep does not reach 50 kHz, where the phase angle and the vector are read.");
        }
        return result.answer(answer.toArray(String[]::new)).build();
    }

    private static List<String> water(ColeAnalysis cole, Person person, Result.Builder result) {
        Value.Quantity outside =
                cole.quantity(0, fit -> fit.ofResistances(LITRE, (re, ri) -> person.extracellularWater(re)));
        Value.Quantity inside = cole.quantity(0, fit -> fit.ofResistances(LITRE, person::intracellularWater));
        Value.Quantity total = cole.quantity(0, fit -> fit.ofResistances(LITRE, person::totalWater));
        Value.Quantity lean = Phrases.scaled(total, 1 / HYDRATION, KILOGRAM);
        boolean possible = lean.value() < person.weightKg() && total.value() > LEAST_WATER * person.weightKg();
        if (possible) {
            result.value("total_water", "Total body water", total)
                    .value("extracellular_water", "Extracellular water", outside)
                    .value("intracellular_water", "Intracellular water", inside)
                    .value("fat_free_mass", "Fat-free mass", lean)
                    .value("fat_mass", "Fat mass", person.weightKg() - lean.value(), KILOGRAM, lean.stderr())
                    .info(
                            "The volumes follow De Lorenzo et al. (1997), for healthy adults who lie still. Their errors are"
                                    + " the fit's alone; the equations themselves may miss one person by litres.");
        } else {
            result.warning("The equations give " + Si.format(total.value(), LITRE, 2) + " of water, which no body of "
                    + Si.format(person.weightKg(), KILOGRAM, 3)
                    + " holds. They need a measurement from wrist to ankle; check that, the height and the weight.");
        }
        result.value("r_extracellular", "Extracellular resistance", cole.quantity(0, ColeFit::r0))
                .value("r_intracellular", "Intracellular resistance", cole.quantity(0, ColeFit::intracellular))
                .notices(cole.doubts(0))
                .plot(cole.fit(0).plots().getFirst());
        if (!cole.fit(0).terms().isEmpty()) {
            result.info("The Cole fit allows for " + cole.terms() + ".");
        }
        return possible
                ? List.of(
                        "Body water is about " + Si.format(total.value(), LITRE, 3) + ": "
                                + Si.format(outside.value(), LITRE, 3) + " outside the cells and "
                                + Si.format(inside.value(), LITRE, 3) + " inside them.",
                        "The fat-free mass is about " + Si.format(lean.value(), KILOGRAM, 3) + ", which leaves "
                                + Math.round(100 * (1 - lean.value() / person.weightKg())) + " % of fat.")
                : List.of("The spectrum does not fit a whole body of this size, so it gives no body water.");
    }

    private static String vector(Spectrum spectrum, Person person, Population reference, Result.Builder result) {
        Complex z = SpectrumCurve.of(spectrum).at(VECTOR_HZ);
        if (z.im() >= 0) {
            throw new InputException(
                    "the reactance at 50 kHz is not capacitive, as a body's is; if the file holds −Z″ or"
                            + " Xc as a positive number, read it with the other sign");
        }
        double phase = -Math.toDegrees(z.arg());
        double resistance = z.re() / person.heightM();
        double reactance = -z.im() / person.heightM();
        Population.Cloud cloud = reference.like(person);
        double share = cloud.shareWithin(resistance, reactance);
        List<Series> series =
                new ArrayList<>(Arrays.stream(ELLIPSES).mapToObj(cloud::ellipse).toList());
        series.addFirst(Series.points("Measured", new double[] {resistance}, new double[] {reactance}));
        result.value("phase_angle", "Phase angle at 50 kHz", phase, Unit.DEGREE)
                .value("resistance_per_height", "R/H", resistance, PER_HEIGHT)
                .value("reactance_per_height", "Xc/H", reactance, PER_HEIGHT)
                .value("ellipse", "Share of the reference nearer to its mean", share, Unit.NONE)
                .notices(Gaps.of(spectrum).warning("The spectrum", VECTOR_HZ))
                .plot(Plot.of(
                        "biva",
                        "Impedance vector and tolerance ellipses",
                        Axis.linear("R/H", PER_HEIGHT),
                        Axis.linear("Xc/H", PER_HEIGHT),
                        series));
        String where = Arrays.stream(ELLIPSES)
                .filter(level -> share <= level)
                .mapToObj(level -> "within the " + Phrases.percent(level))
                .findFirst()
                .orElse("outside the 95 %");
        return "The phase angle is " + Si.format(phase, Unit.DEGREE, 2) + ", and the vector lies " + where
                + " ellipse of " + reference.describe(person) + ".";
    }
}
