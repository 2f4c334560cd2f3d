package org.argand.workbench.internal.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.argand.instruments.PlanLine;

/** The kinds of line in a plan, in the order in which they are offered. */
public enum StepKind {
    SWEEP("Sweep", "sweep 100k:0.1:10", "Measures one spectrum.", "amplitude", "bias", "settle"),
    REST("Rest", "rest 10 min", "Waits with the cell off."),
    FOR("Loop over values", "for temperature 25 °C, 50 °C", "Runs the steps inside it once for each value.", "ask"),
    REPEAT("Repeat", "repeat 3", "Runs the steps inside it several times.", "as"),
    PROMPT("Ask the operator", "prompt Connect the sample.", "Waits until the operator confirms the request."),
    CURRENT(
            "Direct current",
            "current -1 mA  duration=10 min  interval=10 s",
            "Charges or discharges, and records the voltage.",
            "duration",
            "interval",
            "until"),
    TRACK(
            "Track one frequency",
            "track 1 kHz  duration=60 s  interval=1 s",
            "Measures one frequency against time.",
            "duration",
            "interval",
            "amplitude",
            "bias",
            "settle"),
    CALIBRATE(
            "Calibrate",
            "calibrate 100k:0.1:10",
            "Has the operator open, short and load the fixture, and corrects the later steps for it.",
            "load",
            "amplitude"),
    SET(
            "Set the output",
            "set amplitude=10 mV rms",
            "Holds for the later steps, up to the end of the loop or plan.",
            "amplitude",
            "bias",
            "settle"),
    LABEL("Label the data", "label sample=A", "Gives the later steps' data conditions. Nothing is set."),
    COMMENT("Comment", "# A note", "A note for whoever reads the plan."),
    INSTRUMENT("Instrument", "instrument simulator", "What the plan measures with.", "address", "timeout"),
    DEVICE("Oven or multiplexer", "device simulated-oven", "Lets a loop set a temperature or choose a sample."),
    LIMITS(
            "Safety limits",
            "limits",
            "No step may pass these, on any instrument.",
            "min_voltage",
            "max_voltage",
            "max_current");

    private final String title;
    private final String example;
    private final String purpose;
    private final List<String> options;

    StepKind(String title, String example, String purpose, String... options) {
        this.title = title;
        this.example = example;
        this.purpose = purpose;
        this.options = List.of(options);
    }

    /** The kind whose lines start with this word. */
    public static Optional<StepKind> of(String word) {
        return Arrays.stream(values())
                .filter(kind -> PlanLine.wordOf(kind.example).equals(word))
                .findFirst();
    }

    public String title() {
        return title;
    }

    /** The line that a new step starts as. */
    public String example() {
        return example;
    }

    public String purpose() {
        return purpose;
    }

    /** The keys of the options that every line of this kind can have. */
    List<String> options() {
        return options;
    }
}
