package org.argand.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.circuit.FittedCircuit.Estimate;
import org.argand.core.circuit.FittedCircuit.Status;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Provenance;
import org.argand.core.workflow.Result;

/** Project content for tests, and a full description of any content, by which two projects are compared. */
final class Samples {
    /** Markup, line ends, characters that XML cannot hold, half a surrogate pair, and look-alikes of the file's escape. */
    static final String AWKWARD =
            " <a href=\"x\">&amp;'</a> ]]> µΩ° 𝜏\r\n\tline\0\33\uD800\uFFFF _x0041_ _x005f_x $1\\ ";

    static final List<ParameterRow> PARAMETERS = List.of(
            ParameterRow.of("R0", 10).withFixed(true),
            ParameterRow.of("R1", 0.1 + 0.2).withBounds(0, Double.POSITIVE_INFINITY),
            ParameterRow.of("Gone1", Double.NaN).withBounds(-0.0, 1e-300));

    private Samples() {}

    /** 10 Ω + R ∥ 10 µF at five frequencies. */
    static Spectrum spectrum(double resistance) {
        return Spectrum.of(new double[] {1e4, 1e3, 100, 10, 1}, frequency -> {
                    double x = 2 * Math.PI * frequency * resistance * 1e-5;
                    return new Complex(10 + resistance / (1 + x * x), -resistance * x / (1 + x * x));
                })
                .withOrigin(new Origin("C:\\data\\cell.csv", 2, "csv", true))
                .withConditions(
                        Conditions.NONE.with("temperature", 298.15, Unit.KELVIN).with("operator", ""))
                .withNotice(Notice.warning("The sign was assumed."));
    }

    static TimeRecord pulse() {
        return TimeRecord.of(
                new double[] {0, 1, 2},
                new double[] {-0.0, -1, Double.MIN_VALUE},
                List.of(new double[] {3.7, 3.6, 3.65}, new double[] {0.0, -1, Double.MIN_VALUE}));
    }

    /** Every part that a result can have, from a workflow that is not installed. */
    static Result result() {
        double[] x = {1, 2, Double.NaN};
        List<Estimate> estimates = List.of(
                new Estimate("R0", "Rs", 10, 0, Unit.OHM, Status.FIXED),
                new Estimate("Gone1", "", 1e-5, Double.POSITIVE_INFINITY, Unit.NONE, Status.UNDETERMINED));
        return Result.builder()
                .value("area", "Area", 100, Unit.OHM, 0.25)
                .value("none", "", Double.NaN, Unit.NONE)
                .text("verdict", "Verdict", AWKWARD)
                .fit(new FittedCircuit("R0-Gone1", "", estimates, 0, Double.NEGATIVE_INFINITY, List.of(1e3, 100.0)))
                .table(Table.builder("peaks", "Peaks")
                        .column("tau_s", "τ", Unit.SECOND)
                        .column("mixed", "Mixed")
                        .row(1e-3, "text")
                        .row(Double.NaN, Value.of(2, Unit.VOLT))
                        .row(Value.of(-0.0, Unit.SECOND, 0.5), "")
                        .build())
                .table(Table.builder("empty", "").column("a", "A").build())
                .plot(new Plot(
                        "drt",
                        "DRT",
                        Axis.log("τ", Unit.SECOND),
                        Axis.linear("γ", Unit.OHM),
                        true,
                        List.of(Series.line("", x, x), Series.band("band", x, x, new double[] {2, 3, 4}))))
                .info("A fact.")
                .warning("A doubt.")
                .measurement(spectrum(50))
                .measurement(pulse())
                .provenance(new Provenance(
                        "not-installed",
                        Map.of("retired_setting", "3 kHz"),
                        -7,
                        List.of(new Provenance.Input(Origin.UNKNOWN, "abc")),
                        Map.of("org.example.gone", "0.9.0")))
                .build();
    }

    /** A project with something of everything. The version-1 fixture holds exactly this. */
    static ProjectDocument everything() {
        ProjectDocument document = ProjectDocument.create();
        document.edit("Fill", editor -> {
            String spectrum = editor.addDataset(spectrum(100));
            editor.addDataset("Pulse", pulse());
            editor.setSample(spectrum, editor.addSample("Cell A"));
            editor.setMask(spectrum, points(0, 1, 4));
            editor.setNotes(spectrum, AWKWARD);
            editor.addCircuit("Model", "R0-p(R1,Gone1)", PARAMETERS);
            editor.setProjectNotes("Simulated: 10 Ω + 100 Ω ∥ 10 µF.");
            editor.setProperty("org.example.gone.view", "{\"zoom\": 2}");
        });
        document.edit(
                "Run",
                editor -> editor.addResult("DRT", result(), document.project().datasets()));
        return document;
    }

    static BitSet points(int... indices) {
        BitSet set = new BitSet();
        Arrays.stream(indices).forEach(set::set);
        return set;
    }

    static void assertSameContent(Project expected, Project actual) {
        assertEquals(describe(expected), describe(actual));
    }

    /** All that the API shows of a project, with names in place of ids. */
    static List<Object> describe(Project project) {
        List<Object> all = new ArrayList<>(List.of(project.notes(), project.property("org.example.gone.view")));
        project.samples().forEach(sample -> all.add(List.of(sample.name(), sample.notes())));
        project.datasets()
                .forEach(dataset -> all.add(List.of(
                        dataset.name(),
                        dataset.notes(),
                        dataset.sampleId().flatMap(project::find).map(Item::name),
                        dataset.mask(),
                        describe(dataset.measurement()))));
        project.circuits()
                .forEach(circuit ->
                        all.add(List.of(circuit.name(), circuit.notes(), circuit.text(), circuit.parameters())));
        project.results()
                .forEach(result -> all.add(List.of(
                        result.name(),
                        result.notes(),
                        result.inputIds().stream()
                                .map(id -> project.find(id).map(Item::name))
                                .toList(),
                        project.freshness(result),
                        describe(result.result()))));
        return all;
    }

    static List<Object> describe(Measurement measurement) {
        return List.of(
                measurement.checksum(),
                List.copyOf(measurement.conditions().values().entrySet()),
                measurement.origin(),
                measurement.notices());
    }

    static List<Object> describe(Result result) {
        List<Object> all = new ArrayList<>(List.of(
                List.copyOf(result.values().values()),
                result.fits(),
                result.tables(),
                result.notices(),
                result.provenance()));
        for (Plot plot : result.plots()) {
            all.add(List.of(plot.id(), plot.title(), plot.x(), plot.y(), plot.equalScales()));
            plot.series()
                    .forEach(series ->
                            all.add(List.of(series.label(), series.style(), Arrays.deepToString(new double[][] {
                                series.x(), series.y(), series.z()
                            }))));
        }
        result.spectra().forEach(spectrum -> all.add(describe(spectrum)));
        result.records().forEach(timeRecord -> all.add(describe(timeRecord)));
        return all;
    }
}
