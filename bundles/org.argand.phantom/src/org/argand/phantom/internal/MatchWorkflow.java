package org.argand.phantom.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Normalisation;
import org.argand.core.Physics;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;

/** A tissue's conductivity and permittivity across a band, and how near a measured phantom comes to them. */
public final class MatchWorkflow implements Workflow {
    private static final Setting<Double> CELL_CONSTANT = Setting.number(
                    "cell_constant",
                    new Unit("1/m"),
                    "Conductivity times resistance, instead of the sizes; 1/cm is 100")
            .positive()
            .optional()
            .labelled("Cell constant", "Conductivity times resistance, instead of the sizes");
    private static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency",
                    Unit.HERTZ,
                    "The frequency of the single values; by default 10 kHz, or the nearest measured")
            .positive()
            .optional();
    private static final Setting<Boolean> FOUR_ELECTRODES =
            Setting.flag("four_electrodes", "The electrodes do not polarise, so all of the phase is the phantom's");
    private static final double MORE_THAN_WATER = 120;
    private static final double USUAL_HZ = 1e4;
    private static final int FEWEST_POINTS = 6;

    /** A plain gel between polarised electrodes must fit this well for the electrodes to be taken out. */
    private static final double GOOD_MISFIT = 0.03;

    /** Electrodes have a CPE exponent of at least this. */
    private static final double LEAST_EXPONENT = 0.5;

    private static final double NOTABLE_PHASE = Math.toRadians(10);

    @Override
    public Inputs inputs() {
        return Inputs.together(Inputs.Kind.SPECTRA, 0, 1);
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> all = new ArrayList<>(List.of(
                Tissue.CHOICE,
                FREQUENCY,
                FrequencyRange.MIN,
                FrequencyRange.MAX,
                Geometry.AREA,
                Geometry.DIAMETER,
                Geometry.THICKNESS,
                CELL_CONSTANT,
                FOUR_ELECTRODES,
                Match.TOLERANCE));
        all.addAll(MeasuredGel.SETTINGS);
        return all;
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(MeasuredGel.CONDITION);
    }

    @Override
    public Result run(Run run) {
        if (run.spectra().isEmpty()) {
            return target(
                    Tissue.of(run)
                            .orElseThrow(() -> new UsageException("give a tissue, a phantom's spectrum, or both")),
                    run);
        }
        Result.Builder result = Result.builder();
        Spectrum data = FrequencyRange.apply(run.settings(), run.spectrum());
        double cellConstant = run.find(CELL_CONSTANT)
                .map(given -> given / Normalisation.ohmsPerUnit(data))
                .orElseGet(() -> Geometry.cellConstant(run.settings(), data));
        MeasuredGel gel = MeasuredGel.of(run, run.spectra());
        List<Medium> media = run.get(FOUR_ELECTRODES)
                ? gel.media(data, cellConstant)
                : aboveElectrodes(gel.media(withoutElectrodes(data, run, result), cellConstant), data, result);
        double wanted = run.find(FREQUENCY).orElse(USUAL_HZ);
        Medium there = media.stream()
                .filter(point -> Tissue.isKnownAt(point.frequencyHz()) && point.conductivity() > 0)
                .min(Comparator.comparingDouble(point -> Math.abs(Math.log(point.frequencyHz() / wanted))))
                .orElseThrow(() -> new InputException("no point from 10 Hz to 100 GHz has a positive conductivity"));
        Tissue tissue = Tissue.of(run)
                .orElseGet(() -> Tissue.nearest(there.conductivity(), there.frequencyHz())
                        .getFirst());
        Match match = new Match(tissue, media, run.get(Match.TOLERANCE));
        List<String> answer = new ArrayList<>(match.sentences());
        answer.addFirst("The phantom has " + Si.format(there.conductivity(), Unit.SIEMENS_PER_METRE, 3) + " at "
                + Si.format(there.frequencyHz(), Unit.HERTZ, 3)
                + MeasuredGel.at(gel.usedK()).replace(" at ", " and ")
                + (Tissue.of(run).isPresent() ? "." : ", which is most like " + tissue.words() + "."));
        result.answer(answer.toArray(String[]::new))
                .value("conductivity", "Conductivity", there.conductivity(), Unit.SIEMENS_PER_METRE)
                .value("permittivity", "Permittivity", there.permittivity(), Unit.NONE);
        values(tissue.at(there.frequencyHz()), result);
        match.addTo(result, true);
        double top = media.getLast().permittivity();
        if (top > MORE_THAN_WATER && !run.get(FOUR_ELECTRODES)) {
            result.warning("The permittivity reads " + Si.format(top, Unit.NONE, 3)
                    + " at the highest frequency, more than a plain gel can have. That is "
                    + Si.format(top * Physics.VACUUM_PERMITTIVITY / cellConstant, Unit.FARAD, 2)
                    + " in this cell; if it may be the leads', take it out with compensate.");
        }
        return result.build();
    }

    private static Result target(Tissue tissue, Run run) {
        Medium there = tissue.at(run.find(FREQUENCY).orElse(USUAL_HZ));
        double[] band = Match.band(run, there.frequencyHz());
        Table.Builder rows = Table.builder("tissue", "The tissue across the band")
                .column("frequency_hz", "Frequency", Unit.HERTZ)
                .column("conductivity", "σ", Unit.SIEMENS_PER_METRE)
                .column("permittivity", "ε′");
        Arrays.stream(band)
                .mapToObj(tissue::at)
                .forEach(point -> rows.row(point.frequencyHz(), point.conductivity(), point.permittivity()));
        Table table = rows.build();
        Result.Builder result = Result.builder()
                .answer("At " + Si.format(there.frequencyHz(), Unit.HERTZ, 3) + ", " + tissue.words() + " has "
                        + there.describe() + ".");
        values(there, result);
        return result.table(table)
                .plot(Plot.of(
                        "conductivity",
                        "Conductivity",
                        Axis.FREQUENCY,
                        Axis.log("Conductivity", Unit.SIEMENS_PER_METRE),
                        Series.line(tissue.id(), band, table.numbers("conductivity"))))
                .plot(Plot.of(
                        "permittivity",
                        "Permittivity",
                        Axis.FREQUENCY,
                        Axis.log("Permittivity", Unit.NONE),
                        Series.line(tissue.id(), band, table.numbers("permittivity"))))
                .notices(Match.caution(there.frequencyHz()))
                .build();
    }

    private static void values(Medium tissue, Result.Builder result) {
        result.value("tissue_conductivity", "The tissue's conductivity", tissue.conductivity(), Unit.SIEMENS_PER_METRE)
                .value("tissue_permittivity", "The tissue's permittivity", tissue.permittivity(), Unit.NONE)
                .value("frequency", "At", tissue.frequencyHz(), Unit.HERTZ);
    }

    /**
     * The electrodes' double layer passes for a huge permittivity. It is taken out where a plain gel with it explains the
     * spectrum, together with the points at which it is the larger part.
     */
    private static Spectrum withoutElectrodes(Spectrum data, Run run, Result.Builder result) {
        Spectrum sorted = data.sorted();
        if (data.size() >= FEWEST_POINTS) {
            Function<String, CircuitFit> model =
                    text -> CircuitFit.of(Circuit.parse(text, run.catalog())).in(run.context());
            FitResult polarised = model.apply("L1-p(R1,C1)-CPE1")
                    .bounds("CPE1_1", LEAST_EXPONENT, 1)
                    .fit(sorted);
            FitResult dispersive = model.apply("L1-p(R1,C1,CPE1)").fit(sorted);
            IntFunction<Complex> electrodes = i -> Complex.ofFrequency(sorted.frequencyHz(i))
                    .pow(-polarised.value("CPE1_1"))
                    .times(1 / polarised.value("CPE1_0"));
            Spectrum gel = sorted.mapPoints(i -> sorted.impedance(i).minus(electrodes.apply(i)))
                    .select(i -> electrodes.apply(i).abs() < polarised.value("R1") / 2);
            if (CircuitChoice.misfit(polarised) < Math.min(GOOD_MISFIT, CircuitChoice.misfit(dispersive) / 2)
                    && gel.size() > 0) {
                result.info("The electrodes' polarisation was fitted as a CPE and taken out"
                        + (gel.size() < data.size()
                                ? ", and the points below " + Si.format(gel.minFrequencyHz(), Unit.HERTZ, 3)
                                        + " were left out"
                                : "")
                        + ".");
                return gel;
            }
        }
        if (data.size() > 1
                && -sorted.impedance(0).arg()
                        > Math.max(
                                NOTABLE_PHASE,
                                -sorted.impedance(data.size() / 2).arg())) {
            result.warning(
                    "The phase grows towards low frequencies, as from the electrodes' polarisation. There the conductivity"
                            + " reads low; set fmin, or use four electrodes.");
        }
        return data;
    }

    /** Up to where the phase is least it may all be the electrodes', which would read as a permittivity of thousands. */
    private static List<Medium> aboveElectrodes(List<Medium> media, Spectrum data, Result.Builder result) {
        double leastHz = data.frequencyHz(IntStream.range(0, data.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> data.impedance(i).arg()))
                .orElseThrow());
        if (leastHz > data.minFrequencyHz()) {
            result.info(
                    "No permittivity is given below " + Si.format(leastHz, Unit.HERTZ, 3)
                            + ", where it cannot be told from the electrodes' polarisation. If you used four electrodes, set four_electrodes.");
        }
        return media.stream()
                .map(point -> point.frequencyHz() < leastHz
                        ? new Medium(point.frequencyHz(), point.conductivity(), Double.NaN)
                        : point)
                .toList();
    }
}
