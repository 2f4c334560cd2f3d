package org.argand.instruments.internal.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Capabilities.Range;
import org.argand.core.instrument.Control;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.instruments.internal.plan.Experiment;
import org.argand.instruments.internal.session.Setup;
import org.argand.instruments.internal.session.Waits;

/** Chooses amplitude, frequency range, points a decade and rests, from live or recorded trials. */
public final class ChooseSettingsWorkflow implements Workflow {
    static final Setting<String> INSTRUMENT = Setting.text(
                    "instrument", "The instrument for live trials; leave it out to judge recorded ones")
            .optional()
            .offering(Offer.INSTRUMENTS);
    static final Setting<Sweep> SWEEP = Setting.sweep(
                    "sweep", "The sweep of the first trials; the range trial goes a decade lower")
            .byDefault("100k:0.1:10")
            .labelled("Frequencies");
    static final Setting<Double> LINEAR_VOLTAGE = Setting.number(
                    "linear_voltage", Unit.VOLT, "The rms voltage up to which the sample is taken to be linear")
            .positive()
            .byDefault("25m")
            .labelled("Linear up to")
            .shownIn("mV")
            .advanced();
    static final Setting<Double> IMPEDANCE = Setting.number(
                    "impedance",
                    Unit.OHM,
                    "The |Z| that limits the current. Default: as measured at the lowest frequency")
            .positive()
            .optional()
            .labelled("Limiting impedance")
            .advanced();
    static final Setting<Double> NEW_SOC = Setting.number(
                    "new_soc", Unit.NONE, "Change the state of charge to this, and find the rest")
            .between(0, 1)
            .optional()
            .labelled("New state of charge")
            .shownIn("%");
    static final Setting<Double> NEW_TEMPERATURE = Setting.number(
                    "new_temperature", Unit.KELVIN, "Change the temperature to this, such as 35°C, and find the rest")
            .between(150, 2000)
            .optional()
            .labelled("New temperature", "Change the temperature to this, and find the rest");
    static final Setting<Double> REST_STEP = Setting.number(
                    "rest_step", Unit.SECOND, "Rests are tried in multiples of this")
            .between(1e-3, 1e7)
            .byDefault("15min")
            .labelled("Step of the rests")
            .advanced();
    static final Setting<Double> MAX_REST = Setting.number("max_rest", Unit.SECOND, "The longest rest to try")
            .between(1e-3, 1e8)
            .byDefault("24h")
            .labelled("Longest rest")
            .advanced();
    private static final Setting<String> CONTROL = Setting.choice(
                    "control",
                    List.of("current", "voltage"),
                    "What the amplitude is. Default: current on a galvanostat")
            .optional()
            .labelled("Excite with");
    private static final Setting<String> MAX_AMPLITUDE = Setting.text(
                    "max_amplitude", "A further limit, such as the instrument's 1.8Arms")
            .optional()
            .labelled("Largest amplitude", "A further limit, such as the instrument's 1.8 A rms")
            .advanced();
    private static final Setting<Double> NOISE_LIMIT = Setting.number(
                    "noise_limit", Unit.NONE, "The most noise, over |Z|")
            .between(1e-6, 1)
            .byDefault("0.5%");
    private static final Setting<Double> TOLERANCE = Setting.number(
                    "tolerance", Unit.NONE, "How far spectra may differ, over |Z|, and still agree")
            .between(1e-6, 1)
            .byDefault("1%");

    @Override
    public Inputs inputs() {
        return Inputs.spectra(0);
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> all = new ArrayList<>(List.of(
                INSTRUMENT,
                SWEEP,
                CONTROL,
                LINEAR_VOLTAGE,
                MAX_AMPLITUDE,
                IMPEDANCE,
                NOISE_LIMIT,
                TOLERANCE,
                NEW_SOC,
                NEW_TEMPERATURE,
                REST_STEP,
                MAX_REST));
        all.addAll(Setup.SETTINGS);
        all.add(Experiment.JOURNAL);
        return all;
    }

    @Override
    public Result run(Run run) {
        Waits.requireClear(settings(), run.settings().text());
        Criteria criteria = new Criteria(run.get(NOISE_LIMIT), run.get(TOLERANCE));
        if (run.settings().isGiven(INSTRUMENT)) {
            if (!run.spectra().isEmpty()) {
                throw new UsageException("give either an instrument or trial spectra, not both");
            }
            return new LiveTrials(run, criteria).decide();
        }
        if (!run.get(Setup.OPTIONS).isEmpty()) {
            throw new UsageException("unknown setting '"
                    + run.get(Setup.OPTIONS).keySet().iterator().next() + "' without an instrument");
        }
        if (!run.spectra().isEmpty()) {
            return new RecordedTrials(run, criteria).decide();
        }
        double modulusOhm = run.find(IMPEDANCE)
                .orElseThrow(() ->
                        new UsageException("give an instrument, trial spectra, or an impedance for the limits alone"));
        Control control = control(run).orElse(Control.CURRENT);
        double highestHz = Math.max(run.get(SWEEP).fromHz(), run.get(SWEEP).toHz());
        Result.Builder result = Result.builder().info("These are the limits alone; the choices need trials.");
        AmplitudeChoice.report(
                limits(run, control, new Range(0, Double.POSITIVE_INFINITY), modulusOhm, highestHz),
                control,
                modulusOhm,
                result);
        return result.build();
    }

    /** The kind of amplitude, if the user has said it. */
    static Optional<Control> control(Run run) {
        return run.find(CONTROL)
                .map(name -> name.equals("current") ? Control.CURRENT : Control.VOLTAGE)
                .or(() -> run.find(MAX_AMPLITUDE)
                        .map(text -> Amplitude.parse(text).control()));
    }

    /** The rms amplitudes to choose from. */
    static Range limits(Run run, Control control, Range instrument, double modulusOhm, double highestHz) {
        Optional<Amplitude> given = run.find(MAX_AMPLITUDE).map(Amplitude::parse);
        if (given.isPresent() && given.get().control() != control) {
            throw new UsageException(
                    "setting max_amplitude must be in " + control.unit().id() + ", as the trials' amplitudes are");
        }
        Range allowed = new Range(
                instrument.min(),
                Math.min(instrument.max(), given.map(Amplitude::rms).orElse(instrument.max())));
        return AmplitudeChoice.limits(control, allowed, run.get(LINEAR_VOLTAGE), modulusOhm, highestHz);
    }
}
