package org.argand.circuit.internal;

import java.util.Arrays;
import java.util.List;
import org.argand.circuit.TimeResponse;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** The voltage across a circuit with given values after a current step. */
public final class StepResponseWorkflow implements Workflow {
    private static final Setting<Double> CURRENT = Setting.number(
                    "current", Unit.AMPERE, "The height of the step; discharge is negative")
            .byDefault("1")
            .labelled("Current step");
    private static final Setting<List<Double>> TIMES = Setting.numbers("times", Unit.SECOND, "Times after the step")
            .between(1e-12, 1e12)
            .byDefault("1m,10m,0.1,1,10,100");
    private static final int CURVE_POINTS = 300;

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CircuitWithValues.CIRCUIT, CircuitWithValues.VALUES, CURRENT, TIMES, CurrentFits.USE);
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        CircuitWithValues model = CircuitWithValues.of(run, result).getFirst();
        TimeResponse response = TimeResponse.of(model.circuit(), model.values());
        double current = run.get(CURRENT);
        double[] times =
                run.get(TIMES).stream().mapToDouble(Double::doubleValue).toArray();
        double[] resistances = response.step(times);
        Table.Builder table = Table.builder("response", "After the step")
                .column("time_s", "Time", Unit.SECOND)
                .column("voltage_v", "Voltage", Unit.VOLT)
                .column("resistance_ohm", "Voltage over current", Unit.OHM);
        for (int i = 0; i < times.length; i++) {
            table.row(times[i], current * resistances[i], resistances[i]);
        }
        double last = Arrays.stream(times).max().orElse(1);
        double first = Math.min(last / 100, Arrays.stream(times).min().orElse(1));
        double[] curve = new double[CURVE_POINTS];
        Arrays.setAll(curve, i -> first * Math.pow(last / first, i / (CURVE_POINTS - 1.0)));
        Series line = Series.line(
                "Model",
                curve,
                Arrays.stream(response.step(curve)).map(r -> r * current).toArray());
        return result.text("circuit", "Circuit", model.circuit().text())
                .table(table.build())
                .plot(Plot.of(
                        "step",
                        "Step response",
                        Axis.log("Time", Unit.SECOND),
                        Axis.linear("Voltage", Unit.VOLT),
                        line))
                .build();
    }
}
