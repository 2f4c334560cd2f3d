package org.argand.circuit.internal;

import java.util.List;
import org.argand.circuit.Circuit;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** The exact spectrum of a circuit with given values. */
public final class SimulateWorkflow implements Workflow {
    private static final Setting<Sweep> SWEEP = Setting.sweep("sweep", "The frequencies, as HIGH:LOW:PER_DECADE")
            .byDefault("100k:10m:10")
            .labelled("Frequencies", "Evenly spaced on a logarithmic scale");
    private static final Setting<List<Double>> FREQUENCIES = Setting.numbers(
                    "frequencies", Unit.HERTZ, "Single frequencies, instead of a sweep")
            .positive()
            .optional()
            .labelled("Or single frequencies")
            .advanced();

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CircuitWithValues.CIRCUIT, CircuitWithValues.VALUES, SWEEP, FREQUENCIES);
    }

    @Override
    public Result run(Run run) {
        if (run.settings().isGiven(SWEEP) && run.settings().isGiven(FREQUENCIES)) {
            throw new UsageException("give either a sweep or frequencies, not both");
        }
        Circuit circuit = Circuit.parse(run.get(CircuitWithValues.CIRCUIT), run.catalog());
        double[] values = circuit.parseValues(run.get(CircuitWithValues.VALUES));
        double[] frequencies = run.find(FREQUENCIES)
                .map(list -> list.stream().mapToDouble(Double::doubleValue).toArray())
                .orElseGet(() -> run.get(SWEEP).frequenciesHz());
        Spectrum spectrum;
        try {
            spectrum = circuit.simulate(values, frequencies);
        } catch (InputException e) {
            throw new UsageException(
                    "these values give no finite impedance; is one of them 0, such as a capacitance in series?", e);
        }
        return Result.builder()
                .text("circuit", "Circuit", circuit.text())
                .measurement(spectrum)
                .plots(new SpectrumPlots().points("Simulated", spectrum).all())
                .build();
    }
}
