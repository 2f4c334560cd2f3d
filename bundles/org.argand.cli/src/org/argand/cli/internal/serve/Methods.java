package org.argand.cli.internal.serve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.argand.batch.Loader;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.UsageException;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.io.Exporter;
import org.argand.core.plot.Plot;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.formats.DataFiles;
import org.argand.formats.ModelFiles;
import org.argand.project.ProjectDocument;
import org.argand.report.Json;
import org.argand.report.Summary;

/** What one request can ask for. */
final class Methods {
    private static final int MOST_THREADS = 4096;

    private final Context context;
    private final Call call;
    private final Fields request;
    private final OutputGuard guard;

    Methods(Context context, Call call, OutputGuard guard) {
        this.guard = guard;
        this.context = context;
        this.call = call;
        request = call.request();
    }

    void answer() {
        String method = request.text("method");
        switch (method) {
            case "describe" -> describe();
            case "read" -> read();
            case "run" -> run();
            case "fits" -> fits();
            case "draw" -> draw();
            default ->
                throw new UsageException("unknown method '" + method
                        + "'; the methods are describe, read, run, fits, draw, cancel and reply");
        }
    }

    private void takes(String... fields) {
        List<String> known = new ArrayList<>(List.of("id", "method"));
        known.addAll(List.of(fields));
        request.allowOnly(known);
    }

    private void item(Map<String, Object> value) {
        call.send("item", "value", value);
    }

    private void describe() {
        takes("workflow");
        if (request.has("workflow")) {
            var workflow = context.catalog().require(ExtensionPoint.WORKFLOWS, request.text("workflow"));
            item(WorkflowJson.declaration(workflow));
        } else {
            context.catalog().list(ExtensionPoint.WORKFLOWS).forEach(workflow -> item(WorkflowJson.entry(workflow)));
            context.catalog().problems().forEach(problem -> call.caution(problem.toString()));
        }
    }

    private void read() {
        takes("inputs", "records", "read", "conditions");
        Inputs.Kind kind = request.flag("records") ? Inputs.Kind.RECORDS : Inputs.Kind.SPECTRA;
        readInputs(kind, true, measurement -> item(Json.of(measurement)));
    }

    /** With {@code goOn}, an input that cannot be read is a failure of its own, and not of the request. */
    private void readInputs(Inputs.Kind kind, boolean goOn, Consumer<Measurement> sink) {
        Map<String, String> conditions = request.settings("conditions");
        Loader loader = new Loader(context.catalog(), request.settings("read"), conditions);
        for (Object input : request.list("inputs")) {
            if (input instanceof String name && !name.isEmpty()) {
                for (Path file : DataFiles.expand(Path.of(name), call::caution).toList()) {
                    attempt(goOn, () -> loader.read(file, kind).forEach(sink));
                }
            } else if (input instanceof Fields fields) {
                if (!conditions.isEmpty()) {
                    throw new UsageException("'conditions' is for files; a measurement carries its own");
                }
                attempt(goOn, () -> sink.accept(MeasurementJson.read(fields)));
            } else {
                throw new UsageException("each of the 'inputs' must be a file's name or a measurement");
            }
        }
    }

    private void attempt(boolean goOn, Runnable reading) {
        call.checkCancelled();
        try {
            reading.run();
        } catch (InputException e) {
            if (!goOn) {
                throw e;
            }
            call.send("failure", "kind", Call.kind(e), "message", Call.message(e));
        }
    }

    private void run() {
        takes("workflow", "settings", "inputs", "read", "conditions", "plots", "threads", "seed");
        PlotJson.Form plots = PlotJson.Form.of(request);
        Job job = job();
        List<Measurement> inputs = new ArrayList<>();
        readInputs(job.inputs().kind(), job.inputs().separately(), inputs::add);
        if (inputs.isEmpty() && job.inputs().separately() && request.has("inputs")) {
            return;
        }
        boolean single = inputs.size() <= 1 || !job.inputs().separately();
        job.runAll(inputs, outcome -> {
            switch (outcome) {
                case Outcome.Done done
                when single -> call.finishWith(ResultJson.of(done.inputs(), done.result(), plots));
                case Outcome.Done done -> item(ResultJson.of(done.inputs(), done.result(), plots));
                case Outcome.Failed failed when failed.failure() instanceof UsageException wrongCall -> throw wrongCall;
                case Outcome.Failed failed -> {
                    String whom = failed.inputs().size() == 1
                            ? failed.inputs().getFirst().origin().name() + ": "
                            : "";
                    call.send("failure", "kind", Call.kind(failed.failure()), "message", whom + failed.cause());
                }
            }
        });
    }

    private Job job() {
        String id = request.text("workflow");
        Map<String, String> settings = request.settings("settings");
        List<Setting<?>> declared =
                context.catalog().require(ExtensionPoint.WORKFLOWS, id).get().settings();
        List<String> files = request.list("inputs").stream()
                .filter(String.class::isInstance)
                .map(String::valueOf)
                .toList();
        guard.check(files, declared, settings, context.catalog());
        for (Setting<?> setting : declared) {
            if (setting.kind() == Setting.Kind.CIRCUIT) {
                settings.computeIfPresent(setting.key(), (key, text) -> ModelFiles.circuit(text, Path.of("")));
            }
        }
        return Job.of(
                context.withThreads((int) request.whole("threads", context.threads(), 1, MOST_THREADS))
                        .withSeed(request.whole("seed", context.seed(), Integer.MIN_VALUE, Integer.MAX_VALUE)),
                id,
                settings);
    }

    private void fits() {
        takes("project", "plots");
        PlotJson.Form plots = PlotJson.Form.of(request);
        ProjectDocument document =
                ProjectDocument.open(Path.of(request.text("project"))).orThrow();
        ResultJson.currentFits(document.project(), plots).forEach(this::item);
    }

    private void draw() {
        takes("plots", "inputs", "write");
        List<Plot> plots = new ArrayList<>();
        request.objects("plots").forEach(plot -> plots.add(PlotJson.read(plot)));
        List<Measurement> inputs = new ArrayList<>();
        readInputs(Inputs.Kind.ANY, false, inputs::add);
        if (!inputs.isEmpty()) {
            plots.addAll(Summary.of(inputs).plots());
        }
        if (plots.isEmpty()) {
            throw new UsageException("draw needs 'plots' or 'inputs'");
        }
        Exporter svg =
                context.catalog().require(ExtensionPoint.EXPORTERS, "svg").get();
        Settings settings = Settings.of(svg.settings(), request.settings("write"));
        ByteArrayOutputStream picture = new ByteArrayOutputStream();
        try {
            svg.write(Result.builder().plots(plots).build(), settings, context.catalog(), picture)
                    .forEach(notice -> call.caution(notice.text()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        item(Json.ordered("svg", picture.toString(StandardCharsets.UTF_8)));
    }
}
