package org.argand.signal.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.circuit.TimeResponse;
import org.argand.core.Complex;
import org.argand.core.Origin;
import org.argand.core.Si;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.plot.Plot;
import org.argand.core.plot.RecordPlots;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.formats.DataFiles;

/** Predicts the voltage under a recorded current, from a circuit's values or a spectrum, and compares it with the measured one. */
public final class VoltageWorkflow implements Workflow {
    private static final Setting<Map<String, String>> VALUES = Setting.assignments(
                    "values", "The circuit's values, such as R0=10,C1=4.7uF, if no spectrum is given")
            .takingOtherKeys()
            .labelled("Values", "The circuit's, if no spectrum is selected")
            .offering(Offer.PARAMETERS);
    private static final Setting<Path> OCV = Setting.inputFile(
                    "ocv", "A record of a slow discharge, for the open-circuit voltage against charge")
            .optional()
            .labelled("Open-circuit curve");
    /** A capacitance so large that it is a wire. */
    private static final double SHORTED = 1e30;

    @Override
    public Inputs inputs() {
        return Records.RECORD_AND_SPECTRUM;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                SpectrumModel.CIRCUIT,
                VALUES,
                OCV,
                Records.INTERPOLATION,
                Records.REST,
                Records.FROM,
                Records.TO,
                CurrentFits.USE);
    }

    @Override
    public Result run(Run run) {
        if (run.spectra().isEmpty()
                ? run.find(SpectrumModel.CIRCUIT).isEmpty()
                : !run.get(VALUES).isEmpty()) {
            throw new UsageException("beside the time record, give either a spectrum, or a circuit with its values");
        }
        TimeRecord load = Records.of(run);
        Result.Builder notes = Result.builder();
        SpectrumModel model = run.spectra().isEmpty() ? given(run) : SpectrumModel.fit(run, notes);
        double[] predicted = predict(run, load, model, notes);
        Records.noteAssumptions(load, notes);
        Result.Builder result = Result.builder()
                .value("end_voltage", "Predicted voltage at the end", predicted[predicted.length - 1], Unit.VOLT);
        if (SampledSignals.range(load.voltagesV(0)) > 0) {
            double[] errors = IntStream.range(0, load.size())
                    .mapToDouble(i -> load.voltageV(i) - predicted[i])
                    .toArray();
            result.value("rms_error", "Rms error", SampledSignals.rms(errors), Unit.VOLT)
                    .value("max_error", "Largest error", SampledSignals.peak(errors), Unit.VOLT)
                    .plots(Records.comparison(load, predicted));
        } else {
            result.plot(Plot.of(
                    "voltage",
                    "Voltage",
                    Records.TIME,
                    Records.VOLTAGE,
                    RecordPlots.outline("Model", load.timesS(), predicted)));
        }
        return result.measurement(TimeRecord.of(load.timesS(), load.currentsA(), predicted)
                        .withOrigin(new Origin(load.origin().file(), 0, "voltage-response", true)))
                .include(notes.build())
                .build();
    }

    private static SpectrumModel given(Run run) {
        Circuit circuit = Circuit.parse(run.get(SpectrumModel.CIRCUIT), run.catalog());
        return new SpectrumModel(circuit, circuit.parseValues(run.get(VALUES)), null);
    }

    private static double[] predict(Run run, TimeRecord load, SpectrumModel model, Result.Builder notes) {
        boolean curved = run.find(OCV).isPresent();
        TimeResponse response =
                TimeResponse.of(model.circuit(), curved ? withoutStorage(model, load, notes) : model.values());
        double[] voltages = response.voltage(load, run.get(Records.INTERPOLATION), run.progress());
        double rest = SampledSignals.range(load.voltagesV(0)) > 0 ? load.voltageV(0) - voltages[0] : load.voltageV(0);
        if (curved) {
            TimeRecord slow = (TimeRecord) new DataFiles(run.catalog())
                    .read(run.get(OCV), Inputs.Kind.RECORDS)
                    .getFirst();
            double[] baseline = new OpenCircuitCurve(
                            slow, response.voltage(slow, run.get(Records.INTERPOLATION), run.progress()))
                    .along(load, rest, notes);
            Arrays.setAll(voltages, i -> voltages[i] + baseline[i]);
            return voltages;
        }
        double duration = load.timeS(load.size() - 1) - load.timeS(0);
        if (!run.spectra().isEmpty() && 2 * Math.PI * run.spectrum().minFrequencyHz() * duration > 1) {
            notes.warning("The record lasts " + Si.format(duration, Unit.SECOND, 3)
                    + ", longer than the spectrum covers, so slow changes are extrapolated. For a battery, give ocv.");
        }
        return Arrays.stream(voltages).map(voltage -> voltage + rest).toArray();
    }

    /** The open-circuit curve is the cell's storage, so capacitors in series are shorted, or it would count twice. */
    private static double[] withoutStorage(SpectrumModel model, TimeRecord load, Result.Builder notes) {
        Circuit circuit = model.circuit();
        double[] values = model.values();
        for (Node part : circuit.root() instanceof Node.Series ? circuit.root().children() : List.<Node>of()) {
            if (part instanceof Node.Element element && element.symbol().equals("C")) {
                values[circuit.offset(element)] = SHORTED;
            }
        }
        double rate = 1e-3 / Math.max(1e3, load.timeS(load.size() - 1) - load.timeS(0));
        if (circuit.impedance(Complex.real(rate / 100), values).abs()
                > 1.5 * circuit.impedance(Complex.real(rate), values).abs()) {
            notes.warning(
                    "The circuit stores charge in a diffusion element or CPE, and the open-circuit curve counts it again; use Ws with a series C, or leave the circuit out.");
        }
        return values;
    }
}
