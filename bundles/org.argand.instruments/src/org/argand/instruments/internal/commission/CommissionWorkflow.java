package org.argand.instruments.internal.commission;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.argand.circuit.Circuit;
import org.argand.core.Argand;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.instrument.Capabilities.Range;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.instruments.internal.link.Transcript;
import org.argand.instruments.internal.plan.Action;
import org.argand.instruments.internal.plan.Experiment;
import org.argand.instruments.internal.session.Commissioned;
import org.argand.instruments.internal.session.Drive;
import org.argand.instruments.internal.session.Setup;

/** Checks a driver on its instrument with a known resistor or dummy cell, records the outcome, and saves the transcript. */
public final class CommissionWorkflow implements Workflow {
    private static final Setting<Double> RESISTOR = Setting.number(
                    "resistor", Unit.OHM, "The resistor that is connected")
            .positive()
            .optional();
    private static final Setting<String> DUMMY = Setting.circuit(
                    "dummy", "The circuit of a dummy cell instead, which also shows the sign of Im Z")
            .optional()
            .labelled("Or a dummy cell");
    private static final Setting<Map<String, String>> PARTS = Setting.assignments(
                    "parts", "The dummy cell's values, such as R0=10,R1=100,C1=10uF")
            .labelled("Its values", "One for each part of the dummy cell")
            .offering(Offer.PARAMETERS);
    private static final Setting<Double> TOLERANCE = Setting.number(
                    "tolerance", Unit.NONE, "How far |Z| may be off; the phase may be off by as many radians")
            .between(1e-6, 0.25)
            .byDefault("5%");
    private static final Setting<Sweep> SWEEP = Setting.sweep(
                    "sweep", "The frequencies. Default: 10k:10:4, or the nearest three decades that the instrument has")
            .optional()
            .labelled("Frequencies", "If all is left blank, the nearest three decades that the instrument has")
            .suggesting("10k:10:4")
            .advanced();

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> all =
                new ArrayList<>(List.of(Setup.INSTRUMENT, RESISTOR, DUMMY, PARTS, TOLERANCE, SWEEP, Drive.AMPLITUDE));
        all.addAll(Setup.SETTINGS);
        return all;
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        if (settings.isGiven(RESISTOR) == settings.isGiven(DUMMY)
                || settings.isGiven(RESISTOR) && settings.isGiven(PARTS)) {
            throw new UsageException("say what is connected: either resistor, or dummy with its parts");
        }
        known(settings, catalog);
        sweep(settings, Setup.of(settings.get(Setup.INSTRUMENT), List.of(settings), catalog));
    }

    private static String circuit(Settings settings) {
        return settings.find(DUMMY).orElse("R0");
    }

    private static Map<String, String> parts(Settings settings) {
        return settings.find(RESISTOR)
                .map(ohm -> Map.of("R0", String.valueOf(ohm)))
                .orElse(settings.get(PARTS));
    }

    private static DoubleFunction<Complex> known(Settings settings, Catalog catalog) {
        Circuit circuit = Circuit.parse(circuit(settings), catalog);
        double[] values = circuit.parseValues(parts(settings));
        return hertz -> circuit.impedance(Complex.ofFrequency(hertz), values);
    }

    /** Low enough for cables not to matter, and without a preset's bias. */
    private static Action.Measure sweep(Settings settings, Setup setup) {
        Range range = setup.capabilities().frequenciesHz();
        double lowHz = Math.max(range.min(), Math.min(10, range.max() / 1000));
        Drive usual = Drive.of(setup, settings);
        Action.Measure measure = new Action.Measure(
                settings.find(SWEEP).orElse(new Sweep(Math.min(range.max(), 1000 * lowHz), lowHz, 4)),
                new Drive(usual.amplitude(), Drive.Reference.REST, 0, 0, usual.isDefault()));
        measure.check(setup);
        return measure;
    }

    @Override
    public Result run(Run run) {
        Setup chosen = Setup.of(run.get(Setup.INSTRUMENT), List.of(run.settings()), run.catalog());
        Optional<Path> transcript = run.find(Setup.TRANSCRIPT)
                .or(() -> chosen.isSimulated() ? Optional.empty() : Optional.of(Commissioned.freshTranscript(chosen)));
        Settings logged = Settings.of(
                Setup.SETTINGS,
                Map.of(Setup.TRANSCRIPT.key(), transcript.map(Path::toString).orElse("")));
        Setup setup = Setup.of(chosen.name(), List.of(run.settings(), logged), run.catalog());
        transcript.ifPresent(file -> introduce(file, setup, run.settings()));
        DoubleFunction<Complex> known = known(run.settings(), run.catalog());
        Exercise exercise = new Exercise(setup, sweep(run.settings(), setup), known, run.get(TOLERANCE));
        Experiment experiment;
        try {
            experiment = Experiment.start(setup, run, exercise::run);
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage()
                            + transcript
                                    .map(file -> " (The transcript is " + file + ".)")
                                    .orElse(""),
                    e);
        }
        Result.Builder result = Result.builder().notices(experiment.notices());
        if (experiment.stopped()) {
            return result.build();
        }
        judge(result, setup, experiment.recording().header().identity(), exercise.checks());
        transcript.ifPresent(file -> result.text("transcript", "Transcript", file.toString())
                .info("Please send the transcript to the driver's authors; 'argand new-test' makes a test of it."));
        Spectrum measured = exercise.spectrum();
        return result.plots(
                        measured.size() == 0
                                ? List.of()
                                : new SpectrumPlots()
                                        .points("Measured", measured)
                                        .line("Known", Spectrum.of(measured.frequenciesHz(), known::apply))
                                        .all())
                .build();
    }

    /** What it takes to play the conversation again. The address is left out. */
    private static void introduce(Path file, Setup setup, Settings settings) {
        try (Transcript transcript = Transcript.appendingTo(file)) {
            transcript.remark("commission " + setup.driver().id() + " with Argand " + Argand.version());
            setup.own().text().forEach((key, value) -> transcript.remark("setting " + key + "=" + value));
            transcript.remark("standard " + circuit(settings));
            parts(settings).forEach((name, value) -> transcript.remark("part " + name + "=" + value));
            transcript.remark("tolerance " + settings.get(TOLERANCE));
        }
    }

    private static void judge(Result.Builder result, Setup setup, String identity, List<Check> checks) {
        Table.Builder table = Table.builder("checks", "Checks")
                .column("check", "Check")
                .column("verdict", "Verdict")
                .column("finding", "Finding");
        checks.forEach(check -> table.row(check.name(), check.verdictText(), check.finding()));
        Optional<Check> failed = checks.stream()
                .filter(check -> check.verdict() == Check.Verdict.FAIL)
                .findFirst();
        boolean signed = checks.stream()
                .anyMatch(check -> check.name().equals(Comparison.SIGN) && check.verdict() == Check.Verdict.PASS);
        if (failed.isPresent()) {
            result.answer("The driver failed on this instrument: "
                            + failed.get().finding() + ".")
                    .inputFailed("The check failed; first make sure of the standard's values and its connections.");
        } else {
            result.answer(
                    "The driver passed on this instrument" + (signed ? "." : ", but the sign of Im Z is not tested."));
        }
        result.text("instrument", "Instrument", identity)
                .text("verdict", "Verdict", failed.isPresent() ? "fail" : "pass")
                .table(table.build());
        if (setup.isSimulated()) {
            result.info("The data are simulated, so nothing is recorded as confirmed.");
        } else {
            Commissioned.record(
                    setup.driver().id(),
                    identity,
                    failed.isPresent()
                            ? Commissioned.Outcome.FAILED
                            : signed ? Commissioned.Outcome.PASSED : Commissioned.Outcome.PASSED_WITHOUT_SIGN);
        }
    }
}
