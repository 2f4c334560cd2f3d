package org.argand.cli.internal.serve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Table;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.ProjectImporter;
import org.argand.project.SpectrumFit;
import org.argand.project.StoredResult;
import org.argand.report.Json;

/** A result as {@code run --json} prints it, with what a client needs to show it: labels, columns and plots. */
final class ResultJson {
    private ResultJson() {}

    static Map<String, Object> of(List<Measurement> inputs, Result result, PlotJson.Form plots) {
        Map<String, Object> labels = new LinkedHashMap<>();
        result.values().forEach((key, entry) -> labels.put(key, entry.label()));
        Map<String, Object> columns = new LinkedHashMap<>();
        for (Table table : result.tables()) {
            columns.put(table.id(), table.columns().stream().map(ResultJson::of).toList());
        }
        Map<String, Object> json = Json.of(inputs, result);
        json.put("labels", labels);
        json.put("columns", columns);
        json.put("partial", result.isPartial());
        json.put("plots", PlotJson.of(result, plots));
        return json;
    }

    private static Map<String, Object> of(Table.Column column) {
        return Json.ordered(
                "key", column.key(),
                "label", column.label(),
                "unit", column.unit().id());
    }

    /** Each spectrum's current fit, with whether the spectrum was edited since. */
    static Stream<Map<String, Object>> currentFits(Project project, PlotJson.Form plots) {
        return project.datasets().stream()
                .flatMap(dataset -> project.currentFit(dataset).stream())
                .map(fit -> of(project, fit, plots));
    }

    private static Map<String, Object> of(Project project, SpectrumFit fit, PlotJson.Form plots) {
        Dataset dataset = fit.dataset();
        Conditions named = dataset.conditions().with(ProjectImporter.NAME, dataset.name());
        Conditions conditions = dataset.sampleId()
                .flatMap(project::find)
                .map(sample -> named.with(Conditions.SAMPLE, sample.name()))
                .orElse(named);
        StoredResult.Freshness freshness = project.freshness(fit);
        List<Notice> notices = new ArrayList<>(fit.own().notices());
        if (freshness == StoredResult.Freshness.POINTS_CHANGED) {
            notices.add(Notice.warning("The mask was changed after this fit was made; fit it again."));
        }
        Map<String, Object> json =
                of(List.of(dataset.used().withConditions(conditions)), fit.own().withNotices(notices), plots);
        json.put("freshness", WorkflowJson.word(freshness));
        return json;
    }
}
