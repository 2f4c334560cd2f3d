package org.argand.instruments.internal.procedure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Capabilities.Range;
import org.argand.core.instrument.Control;
import org.argand.core.instrument.Link;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.instruments.internal.journal.Readout;
import org.argand.instruments.internal.plan.Action;
import org.argand.instruments.internal.plan.Experiment;
import org.argand.instruments.internal.plan.PlanStep;
import org.argand.instruments.internal.plan.Runner;
import org.argand.instruments.internal.session.Commissioned;
import org.argand.instruments.internal.session.Drive;
import org.argand.instruments.internal.session.Setup;

/** The procedure on an instrument. Each choice is used for the trials of the next. */
final class LiveTrials {
    private static final int AMPLITUDE_TRIALS = 7;
    /** Currents are worth trying if their limits are this factor apart. */
    private static final double NARROWEST_WINDOW = 10;

    private static final List<Integer> DENSITIES = List.of(5, 10, 15);
    /** The search for |Z| raises the current tenfold until the voltage is this share of the linear limit. */
    private static final double PROBE_SHARE = 0.04;

    private static final double SMALLEST_PROBE = 1e-9;

    private final Run run;
    private final Criteria criteria;
    private final Setup setup;
    private final Capabilities capabilities;

    private final Result.Builder result = Result.builder();
    private Control control;
    private Sweep sweep;
    private Drive drive;
    private Optional<TrialSpectrum> chosenTrial = Optional.empty();

    LiveTrials(Run run, Criteria criteria) {
        this.run = run;
        this.criteria = criteria;
        setup = Setup.of(run.get(ChooseSettingsWorkflow.INSTRUMENT), List.of(run.settings()), run.catalog());
        capabilities = setup.capabilities();
        control = ChooseSettingsWorkflow.control(run)
                .orElse(capabilities.has(Capabilities.Feature.CURRENT_STEPS) ? Control.CURRENT : Control.VOLTAGE);
        sweep = run.get(ChooseSettingsWorkflow.SWEEP);
        if (!run.settings().isGiven(ChooseSettingsWorkflow.SWEEP)) {
            sweep = setup.usualSweep();
        }
        sweep = new Sweep(
                Math.max(sweep.fromHz(), sweep.toHz()), Math.min(sweep.fromHz(), sweep.toHz()), sweep.perDecade());
        if (sweep.frequenciesHz().length < TrialSpectrum.FEWEST_POINTS || sweep.fromHz() < 10 * sweep.toHz()) {
            throw new UsageException("the trials need a sweep of a decade and " + TrialSpectrum.FEWEST_POINTS
                    + " points at least; give one");
        }
        setup.check(sweep);
        drive = Drive.of(setup, Settings.DEFAULTS);
        if (!capabilities.hasFixedLevel()) {
            double least = capabilities.amplitudesRms(control).map(Range::min).orElse(1.0);
            drive = new Drive(new Amplitude(control, least), Drive.Reference.REST, 0, 0, false);
        }
        setup.check(drive);
    }

    private double reachable(double frequencyHz) {
        return Math.clamp(
                frequencyHz,
                capabilities.frequenciesHz().min(),
                capabilities.frequenciesHz().max());
    }

    Result decide() {
        Experiment experiment = Experiment.start(setup, run, this::conduct);
        Result.Builder all = Result.builder().notices(experiment.notices()).include(result.build());
        Commissioned.notice(
                        setup,
                        experiment.recording().isEmpty()
                                ? ""
                                : experiment.recording().header().identity())
                .ifPresent(notice -> all.notices(List.of(notice)));
        experiment.journal().ifPresent(path -> all.text("journal", "Journal", path.toString()));
        new Readout(experiment.recording(), Readout.Part.RAW)
                .items()
                .forEach(item -> all.measurement(item.measurement()));
        return (setup.isSimulated() ? all.info("The data are simulated.") : all).build();
    }

    private void conduct(Runner runner) {
        if (capabilities.hasFixedLevel()) {
            result.info(setup.name() + " has no amplitude to choose.");
        } else if (!amplitude(runner)) {
            return;
        }
        range(runner);
        density(runner);
        String level = Link.decimal(drive.amplitude().rms()) + control.unit().id() + "rms";
        result.text(
                "options",
                "To measure so",
                "--sweep " + Link.decimal(sweep.fromHz()) + ":" + Link.decimal(sweep.toHz()) + ":"
                        + Link.decimal(sweep.perDecade())
                        + (capabilities.hasFixedLevel() ? "" : " --amplitude " + level));
        rest(
                runner,
                RestChoice.Change.CHARGE,
                run.find(ChooseSettingsWorkflow.NEW_SOC)
                        .map(soc -> new Action.Establish(Conditions.STATE_OF_CHARGE, Value.of(soc, Unit.NONE))));
        rest(
                runner,
                RestChoice.Change.TEMPERATURE,
                run.find(ChooseSettingsWorkflow.NEW_TEMPERATURE)
                        .map(kelvin -> new Action.Establish(Conditions.TEMPERATURE, Value.of(kelvin, Unit.KELVIN))));
    }

    private Spectrum measure(Runner runner, String what, Sweep frequencies, double rms, Conditions conditions) {
        Action action = new Action.Measure(
                frequencies, capabilities.hasFixedLevel() ? drive : drive.withAmplitude(new Amplitude(control, rms)));
        action.check(setup);
        return Readout.points(
                        runner.execute(new PlanStep(action, conditions), what).readings())
                .withConditions(conditions.with(Conditions.AMPLITUDE_RMS, rms, control.unit()));
    }

    /** What the instrument and the safety limits allow, with a tenth to spare on the sample's response. */
    private Range limits(double modulusOhm, double openCircuitV) {
        Range instrument = capabilities.amplitudesRms(control).orElseThrow();
        Range voltage = setup.limits().voltage();
        double volts = Math.min(voltage.max() - openCircuitV, openCircuitV - voltage.min()) / Math.sqrt(2);
        double amperes = setup.limits().current().max() / Math.sqrt(2);
        double safe = control == Control.CURRENT
                ? Math.min(amperes, 0.9 * volts / modulusOhm)
                : Math.min(volts, 0.9 * amperes * modulusOhm);
        return ChooseSettingsWorkflow.limits(
                run,
                control,
                new Range(instrument.min(), Math.min(instrument.max(), safe)),
                modulusOhm,
                sweep.fromHz());
    }

    /** |Z| at the lowest frequency, where the cell's voltage is largest, approached from the smallest signal. */
    private double probe(Runner runner, double openCircuitV) {
        double enoughV = PROBE_SHARE * run.get(ChooseSettingsWorkflow.LINEAR_VOLTAGE);
        Range allowed = limits(control == Control.CURRENT ? Double.MIN_NORMAL : Double.MAX_VALUE, openCircuitV);
        double modulusOhm = Double.NaN;
        double least = Math.max(
                SMALLEST_PROBE,
                capabilities.amplitudesRms(control).orElseThrow().min());
        for (double rms = least; rms <= allowed.max(); rms *= 10) {
            Spectrum point =
                    measure(runner, "Finding |Z|", new Sweep(sweep.toHz(), sweep.toHz(), 1), rms, Conditions.NONE);
            modulusOhm = point.size() == 0 ? modulusOhm : point.modulus(0);
            if (point.size() == 0 || rms * (control == Control.CURRENT ? modulusOhm : 1) >= enoughV) {
                break;
            }
        }
        if (!(modulusOhm > 0)) {
            throw new InputException(
                    "|Z| cannot be measured within the limits; check the sample, or give the setting impedance");
        }
        return modulusOhm;
    }

    private boolean amplitude(Runner runner) {
        double openCircuitV = runner.openCircuitV();
        double modulusOhm = run.find(ChooseSettingsWorkflow.IMPEDANCE).orElseGet(() -> probe(runner, openCircuitV));
        Range limits = limits(modulusOhm, openCircuitV);
        if (control == Control.CURRENT
                && limits.max() < NARROWEST_WINDOW * limits.min()
                && ChooseSettingsWorkflow.control(run).isEmpty()
                && capabilities.amplitudesRms(Control.VOLTAGE).isPresent()) {
            result.info("|Z| is too large for a current, so the amplitude is a voltage.");
            control = Control.VOLTAGE;
            limits = limits(modulusOhm, openCircuitV);
        }
        AmplitudeChoice.report(limits, control, modulusOhm, result);
        if (limits.min() > limits.max()) {
            throw new InputException(
                    "the least amplitude, " + Si.format(limits.min(), control.unit()) + " rms, is too much for "
                            + Si.format(modulusOhm, Unit.OHM) + "; try the other control, or raise linear_voltage");
        }
        List<TrialSpectrum> trials = new ArrayList<>();
        runner.expect(AMPLITUDE_TRIALS * capabilities.seconds(sweep));
        for (int i = AMPLITUDE_TRIALS - 1; i >= 0; i--) {
            double rms = Math.max(limits.min(), twoDigits(limits.max() * Math.pow(10, -i / 2.0)));
            if (rms > limits.min() || i == 0 || limits.max() * Math.pow(10, (1 - i) / 2.0) > limits.min()) {
                TrialSpectrum.of(measure(runner, "Trying amplitudes", sweep, rms, Conditions.NONE))
                        .ifPresent(trials::add);
            }
        }
        Optional<Amplitude> chosen = new AmplitudeChoice(trials, control, limits, criteria).decide(result);
        chosen.ifPresent(amplitude -> drive = drive.withAmplitude(amplitude));
        chosenTrial = trials.stream()
                .filter(trial -> trial.amplitude(control).equals(chosen))
                .findFirst();
        return chosen.isPresent();
    }

    private static double twoDigits(double value) {
        return new BigDecimal(value * (1 + 1e-12))
                .round(new MathContext(2, RoundingMode.DOWN))
                .doubleValue();
    }

    /** One sweep that goes a decade lower, of which the narrower ranges are parts. */
    private void range(Runner runner) {
        Sweep widest = new Sweep(sweep.fromHz(), reachable(sweep.toHz() / 10), sweep.perDecade());
        double rms = drive.amplitude().rms();
        if (control == Control.CURRENT && chosenTrial.isPresent()) {
            // |Z| is expected to grow over the new decade as it does at the end of the last.
            Spectrum curve = chosenTrial.get().validation().rebuilt();
            double slope = Math.log(curve.modulus(0) / curve.modulus(2))
                    / Math.log(curve.frequencyHz(2) / curve.frequencyHz(0));
            double expectedOhm = curve.modulus(0) * Math.pow(sweep.toHz() / widest.toHz(), Math.clamp(slope, 0, 1));
            Range limits = limits(expectedOhm, runner.openCircuitV());
            rms = Math.max(limits.min(), Math.min(rms, twoDigits(limits.max())));
        }
        Spectrum whole = measure(runner, "Trying the range", widest, rms, Conditions.NONE);
        List<TrialSpectrum> trials = new ArrayList<>();
        for (int top = 0; top < 3; top++) {
            for (int bottom = 0; bottom < 3; bottom++) {
                double highHz = widest.fromHz() / Math.pow(10, top) * 1.001;
                double lowHz = widest.toHz() * Math.pow(10, bottom) / 1.001;
                TrialSpectrum.of(whole.select(i -> whole.frequencyHz(i) <= highHz && whole.frequencyHz(i) >= lowHz))
                        .ifPresent(trials::add);
            }
        }
        Optional<TrialSpectrum> chosen = SweepChoice.range(trials, criteria, result);
        if (chosen.isPresent()) {
            Spectrum best = chosen.get().spectrum();
            if (best.minFrequencyHz() < 0.99 * sweep.toHz()
                    && rms < drive.amplitude().rms()) {
                drive = drive.withAmplitude(new Amplitude(control, rms));
                result.value("amplitude_rms", "Amplitude, rms", rms, control.unit())
                        .info("The amplitude was lowered after its trials, because |Z| is larger in the chosen range.");
            }
            sweep = new Sweep(reachable(best.maxFrequencyHz()), reachable(best.minFrequencyHz()), sweep.perDecade());
        }
    }

    private void density(Runner runner) {
        List<TrialSpectrum> trials = new ArrayList<>();
        for (int perDecade : DENSITIES) {
            Sweep trial = new Sweep(sweep.fromHz(), sweep.toHz(), perDecade);
            TrialSpectrum.of(measure(
                            runner,
                            "Trying points a decade",
                            trial,
                            drive.amplitude().rms(),
                            Conditions.NONE))
                    .ifPresent(trials::add);
        }
        SweepChoice.density(trials, criteria, result)
                .ifPresent(best -> sweep = new Sweep(sweep.fromHz(), sweep.toHz(), Math.rint(best.perDecade())));
    }

    private void rest(Runner runner, RestChoice.Change change, Optional<Action.Establish> cause) {
        if (cause.isEmpty()) {
            result.info(change.label + " was not tried; give the setting "
                    + (change == RestChoice.Change.CHARGE
                            ? ChooseSettingsWorkflow.NEW_SOC
                            : ChooseSettingsWorkflow.NEW_TEMPERATURE)
                    + ".");
            return;
        }
        runner.execute(new PlanStep(cause.get()), change.label);
        double changedS = runner.now();
        double stepS = run.get(ChooseSettingsWorkflow.REST_STEP);
        List<TrialSpectrum> trials = new ArrayList<>();
        double restS = 0;
        while (restS <= run.get(ChooseSettingsWorkflow.MAX_REST)
                && !new RestChoice(change, trials, criteria).isCertain()) {
            runner.execute(new PlanStep(new Action.Rest(Math.max(0, changedS + restS - runner.now()))), change.label);
            Conditions conditions = Conditions.NONE
                    .with(cause.get().condition(), cause.get().value())
                    .with(change.key, restS, Unit.SECOND);
            TrialSpectrum.of(measure(
                            runner, change.label, sweep, drive.amplitude().rms(), conditions))
                    .ifPresent(trials::add);
            // The steps grow with the rest, so that a slow sample needs tens of sweeps and not hundreds.
            restS = stepS * Math.ceil(Math.max(runner.now() - changedS, 1.1 * restS) / stepS);
        }
        if (trials.isEmpty()) {
            throw new InputException("no sweep after the change has enough usable points; check the sample");
        }
        new RestChoice(change, trials, criteria).decide(result);
    }
}
