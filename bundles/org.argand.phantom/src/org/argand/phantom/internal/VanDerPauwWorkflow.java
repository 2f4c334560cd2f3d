package org.argand.phantom.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.argand.analysis.correction.Gaps;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.analysis.trend.TemperatureSpread;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** A slab's conductivity from two four-electrode resistances: typed in, read from two spectra, or measured now. */
public final class VanDerPauwWorkflow implements Workflow {
    private static final Setting<Double> FIRST = Setting.number(
                    "r_ab_dc", Unit.OHM, "The voltage from D to C over the current from A to B")
            .between(1e-12, 1e15)
            .optional()
            .labelled("Resistance AB,DC");
    private static final Setting<Double> SECOND = Setting.number(
                    "r_bc_da", Unit.OHM, "The voltage between D and A over the current from B to C")
            .between(1e-12, 1e15)
            .optional()
            .labelled("Resistance BC,DA");
    private static final Setting<Double> THICKNESS = Setting.number(
                    "thickness", Unit.METRE, "The sample's thickness, if the spectra do not give it")
            .positive()
            .usually(1e-10, 0.3)
            .optional()
            .shownIn("mm");
    private static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency", Unit.HERTZ, "The frequency of the resistances")
            .positive()
            .byDefault("10k");
    private static final Setting<Double> RESISTANCE_ERROR = Setting.number(
                    "resistance_error", Unit.NONE, "The relative standard error of each resistance")
            .between(0, 1)
            .byDefault("1 %")
            .labelled("Error of a resistance")
            .advanced();
    private static final Setting<Double> THICKNESS_ERROR = Setting.number(
                    "thickness_error", Unit.NONE, "The relative standard error of the thickness")
            .between(0, 1)
            .byDefault("1 %")
            .labelled("Error of the thickness")
            .advanced();
    private static final Setting<Double> CONTACT = Setting.number(
                    "contact_size", Unit.METRE, "The contacts' width along the rim")
            .positive()
            .usually(1e-9, 0.1)
            .optional()
            .labelled("Contact width")
            .shownIn("mm")
            .advanced();
    private static final Setting<Double> SIDE = Setting.number("side", Unit.METRE, "The sample's side length")
            .positive()
            .usually(1e-7, 1)
            .optional()
            .labelled("Side length")
            .shownIn("mm")
            .advanced();
    private static final Setting<String> INSTRUMENT = Setting.text(
                    "instrument", "Measure now with this instrument, with prompts for the wiring")
            .optional()
            .labelled("Measure with")
            .offering(Offer.INSTRUMENTS)
            .advanced();
    private static final Setting<Map<String, String>> MEASURE = Setting.assignments(
                    "measure", "Further settings of the workflow measure, such as address or amplitude")
            .labelled("Settings of the measurement", "Such as its address or amplitude")
            .suggesting("address", "amplitude", "max_voltage", "max_current")
            .advanced();
    private static final double LARGEST_CONTACT = 0.1;
    private static final double NOTABLE_PHASE = Math.toRadians(10);
    private static final double NOTABLE_RATIO = 10;

    /** The nearest tissue is named unasked if it differs by less than this share. */
    private static final double NEAR = 0.25;

    @Override
    public Inputs inputs() {
        return Inputs.together(Inputs.Kind.SPECTRA, 0, 2);
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> all = new ArrayList<>(List.of(
                FIRST,
                SECOND,
                THICKNESS,
                FREQUENCY,
                RESISTANCE_ERROR,
                THICKNESS_ERROR,
                CONTACT,
                SIDE,
                Tissue.CHOICE,
                Match.TOLERANCE));
        all.addAll(MeasuredGel.SETTINGS);
        all.addAll(List.of(INSTRUMENT, MEASURE));
        return all;
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.optional(Conditions.THICKNESS, "unless it is given as a setting"), MeasuredGel.CONDITION);
    }

    @Override
    public boolean needsMeasuredOhms() {
        return true;
    }

    @Override
    public Result run(Run run) {
        boolean typed = run.find(FIRST).isPresent() || run.find(SECOND).isPresent();
        int sources = (typed ? 1 : 0)
                + (run.spectra().isEmpty() ? 0 : 1)
                + (run.find(INSTRUMENT).isPresent() ? 1 : 0);
        if (sources != 1 || run.spectra().size() == 1) {
            throw new UsageException("give one of these: both r_ab_dc and r_bc_da, two spectra, or an instrument");
        }
        Conditions stated =
                run.spectra().isEmpty() ? Conditions.NONE : run.spectrum().conditions();
        double thickness = Geometry.findThickness(run.settings(), stated).orElseGet(() -> run.get(THICKNESS));
        Result.Builder result = Result.builder();
        List<Spectrum> spectra = run.find(INSTRUMENT).isPresent() ? measure(run, result) : run.spectra();
        double frequency = run.get(FREQUENCY);
        double first = typed ? run.get(FIRST) : resistance(spectra.get(0), frequency, result);
        double second = typed ? run.get(SECOND) : resistance(spectra.get(1), frequency, result);
        if (!typed && first == second && run.find(INSTRUMENT).isEmpty()) {
            result.warning("The two spectra give the very same resistance; is one file given twice?");
        }
        VanDerPauw solution = VanDerPauw.solve(first, second, thickness);
        double sigma = solution.conductivity();
        double error = solution.relativeError(run.get(RESISTANCE_ERROR), run.get(THICKNESS_ERROR));
        result.value("conductivity", "Conductivity", sigma, Unit.SIEMENS_PER_METRE, error * sigma)
                .value("resistivity", "Resistivity", 1 / sigma, new Unit("ohm*m"), error / sigma)
                .value("r_ab_dc", "R AB,DC", first, Unit.OHM)
                .value("r_bc_da", "R BC,DA", second, Unit.OHM)
                .text("contact_check", "Contact size", contactCheck(run, result));
        if (!run.settings().isGiven(RESISTANCE_ERROR) || !run.settings().isGiven(THICKNESS_ERROR)) {
            result.info(
                    "The uncertainty takes 1 % for each error that you did not set: resistance_error and thickness_error.");
        }
        if (Math.max(first / second, second / first) > NOTABLE_RATIO) {
            result.warning(
                    "The two resistances differ more than tenfold. Unless the sample is that oblong, it is not uniform or a contact is bad.");
        }
        compare(run, spectra, Value.of(sigma, Unit.SIEMENS_PER_METRE, error * sigma), thickness, result);
        return result.notices(TemperatureSpread.warning(spectra, "a difference between the two wirings"))
                .build();
    }

    /** Sets the phantom, as it will be in use, beside the chosen tissue or the one most like it. */
    private static void compare(
            Run run, List<Spectrum> spectra, Value.Quantity measured, double thickness, Result.Builder result) {
        MeasuredGel gel = MeasuredGel.of(run, spectra);
        double frequency = run.get(FREQUENCY);
        Value.Quantity used = gel.inUse(measured);
        List<String> answer = new ArrayList<>(List.of("The conductivity is " + Phrases.of(measured)
                + MeasuredGel.at(gel.measuredK())
                + (gel.isCorrected() ? ", and will be " + Phrases.of(used) + MeasuredGel.at(gel.usedK()) : "") + "."));
        if (gel.isCorrected()) {
            result.value("conductivity_in_use", "Conductivity" + MeasuredGel.at(gel.usedK()), used);
        }
        if (Tissue.isKnownAt(frequency)) {
            Tissue tissue = Tissue.of(run)
                    .orElseGet(() -> Tissue.nearest(used.value(), frequency).getFirst());
            List<Medium> media = spectra.isEmpty()
                    ? List.of(new Medium(frequency, used.value(), Double.NaN))
                    : gel.media(resistivity(spectra, thickness, frequency), 1);
            Match match = new Match(tissue, media, run.get(Match.TOLERANCE));
            result.table(Tissue.comparison(used.value(), frequency)).plot(plot(media, frequency));
            if (Tissue.of(run).isPresent() && !spectra.isEmpty()) {
                answer.addAll(match.sentences());
                match.addTo(result, true);
            } else if (Tissue.of(run).isPresent()
                    || Math.abs(used.value() / tissue.at(frequency).conductivity() - 1) < NEAR) {
                answer.add("At " + Si.format(frequency, Unit.HERTZ, 3) + " that is "
                        + Si.format(used.value() / tissue.at(frequency).conductivity(), Unit.NONE, 2)
                        + " times that of " + tissue.words() + ".");
            }
        }
        result.answer(answer.toArray(String[]::new));
    }

    /** The complex resistivity in Ω·m. In a uniform sample both wirings have its phase, so their moduli give its size. */
    private static Spectrum resistivity(List<Spectrum> spectra, double thickness, double chosenHz) {
        List<SpectrumCurve> curves = spectra.stream().map(SpectrumCurve::of).toList();
        double[] shared = DoubleStream.concat(
                        DoubleStream.of(chosenHz),
                        Arrays.stream(spectra.getFirst().frequenciesHz()).filter(curves.get(1)::covers))
                .distinct()
                .toArray();
        return Spectrum.of(shared, frequency -> {
            Complex first = curves.get(0).at(frequency);
            Complex second = curves.get(1).at(frequency);
            return Complex.polar(
                    1 / VanDerPauw.solve(first.abs(), second.abs(), thickness).conductivity(),
                    first.plus(second).arg());
        });
    }

    private static List<Spectrum> measure(Run run, Result.Builder result) {
        Map<String, String> settings = new HashMap<>(run.get(MEASURE));
        settings.put("instrument", run.get(INSTRUMENT));
        settings.putIfAbsent("sweep", 3 * run.get(FREQUENCY) + ":" + run.get(FREQUENCY) / 3 + ":8");
        List<Spectrum> spectra = new ArrayList<>();
        for (String wiring : List.of(
                "current + to A, current − to B, sense + to D and sense − to C",
                "current + to B, current − to C, sense + to A and sense − to D")) {
            if (!run.progress()
                    .confirm("With the contacts A, B, C and D in order round the rim, connect " + wiring + ".")) {
                throw new InputException("the wiring was not confirmed, so the measurement is not made");
            }
            Result measured = run.call("measure", List.of(), settings);
            result.notices(measured.notices());
            measured.spectra().forEach(result::measurement);
            run.progress().checkCancelled();
            if (measured.spectra().isEmpty()) {
                throw new InputException("the instrument gave no points");
            }
            spectra.add(measured.spectra().getFirst());
        }
        return spectra;
    }

    private static double resistance(Spectrum spectrum, double frequencyHz, Result.Builder result) {
        Complex z = SpectrumCurve.of(spectrum).at(frequencyHz);
        result.noticesAbout(spectrum, Gaps.of(spectrum).warning("the spectrum", frequencyHz));
        if (z.re() <= 0) {
            throw new InputException(spectrum.origin().name()
                    + ": Re Z is not positive at the chosen frequency; are the sensing leads swapped?");
        }
        if (Math.abs(z.arg()) > NOTABLE_PHASE) {
            result.warning(
                    spectrum.origin().name()
                            + ": the phase is beyond 10° at the chosen frequency, so Re Z is not the plain resistance that the method needs.");
        }
        return z.re();
    }

    private static String contactCheck(Run run, Result.Builder result) {
        if (run.find(CONTACT).isEmpty() || run.find(SIDE).isEmpty()) {
            return "not checked; give contact_size and side";
        }
        if (run.get(CONTACT) < LARGEST_CONTACT * run.get(SIDE)) {
            return "pass";
        }
        result.warning(
                "The contacts are not under a tenth of the side, so the conductivity may be wrong by more than 10 %, which its error does not include.");
        return "fail";
    }

    /** The phantom among the usual tissues. */
    private static Plot plot(List<Medium> phantom, double frequencyHz) {
        List<Series> series = new ArrayList<>(List.of(Series.points(
                "Phantom",
                phantom.stream().mapToDouble(Medium::frequencyHz).toArray(),
                phantom.stream().mapToDouble(Medium::conductivity).toArray())));
        double[] band = Arrays.stream(new Sweep(1000 * frequencyHz, frequencyHz / 100, 5).frequenciesHz())
                .filter(Tissue::isKnownAt)
                .toArray();
        for (Tissue tissue : Tissue.USUAL) {
            series.add(Series.line(
                    tissue.id(),
                    band,
                    Arrays.stream(band).map(at -> tissue.at(at).conductivity()).toArray()));
        }
        return Plot.of(
                "conductivity",
                "Conductivity beside tissues",
                Axis.FREQUENCY,
                Axis.log("Conductivity", Unit.SIEMENS_PER_METRE),
                series);
    }
}
