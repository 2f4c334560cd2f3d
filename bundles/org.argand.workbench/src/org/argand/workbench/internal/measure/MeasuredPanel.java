package org.argand.workbench.internal.measure;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.argand.core.Measurement;
import org.argand.core.UnitChoice;
import org.argand.core.plot.Plot;
import org.argand.project.StoredResult;
import org.argand.workbench.internal.chart.ChartPane;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.instrument.Measuring;
import org.argand.workbench.internal.instrument.ProjectPlan;
import org.argand.workbench.internal.results.ResultPanel;
import org.argand.workbench.internal.widgets.Page;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The points of a measurement as they arrive, and then its result. */
final class MeasuredPanel {
    private final Measuring measuring;
    private final ProjectPlan plan;
    private final Composite frame;
    private final StackLayout stack = new StackLayout();
    private final Page page;
    private final SashForm plots;
    private final List<ChartPane> panes;

    private Optional<Measurement> drawn = Optional.empty();
    private List<?> onPage = List.of();

    MeasuredPanel(Composite parent, Measuring measuring, ProjectPlan plan) {
        this.measuring = measuring;
        this.plan = plan;
        frame = new Composite(parent, SWT.NONE);
        frame.setLayout(stack);
        page = new Page(frame, 2);
        plots = new SashForm(frame, SWT.VERTICAL);
        ChartPane large = new ChartPane(plots);
        SashForm small = new SashForm(plots, SWT.HORIZONTAL);
        panes = List.of(large, new ChartPane(small).showing(false, false), new ChartPane(small).showing(false, false));
        plots.setWeights(62, 38);
    }

    Control control() {
        return frame;
    }

    void refresh() {
        Optional<Measuring.Running> running = measuring.running();
        Optional<Measurement> soFar = running.flatMap(run -> run.task().soFar());
        if (soFar.isEmpty()) {
            showPage(running.isPresent(), measuring.result());
        } else if (!soFar.equals(drawn)) {
            draw(running.orElseThrow().live().data());
        }
        drawn = soFar;
        Control top = soFar.isPresent() ? plots : page.control();
        if (stack.topControl != top) {
            stack.topControl = top;
            frame.layout();
        }
    }

    /** A plan's sweep is drawn over its last few. Calibration standards are not among them, as they would spoil the scale. */
    private void draw(NavigableMap<Integer, Measurement> data) {
        Map.Entry<Integer, Measurement> newest = data.pollLastEntry();
        data.keySet().removeIf(step -> !isSweep(step) || !isSweep(newest.getKey()));
        List<Plot> live = LivePlots.of(newest.getValue(), data);
        for (int i = 0; i < live.size(); i++) {
            panes.get(i).show(Drawing.of(live.get(i)));
        }
    }

    private boolean isSweep(int step) {
        return plan.running()
                .flatMap(started -> started.plan().rowOf(step))
                .filter(row -> row.word().equals("sweep"))
                .isPresent();
    }

    private void showPage(boolean running, Optional<StoredResult> result) {
        List<?> wanted = List.of(running, result, UnitChoice.allChosen());
        if (!wanted.equals(onPage)) {
            onPage = wanted;
            page.rebuild(body -> {
                if (result.isPresent()) {
                    new ResultPanel(body, result.get().result()).addAll(fit -> {});
                } else if (running) {
                    Ui.hint(body, "The points appear here as they are measured.");
                } else {
                    Ui.heading(body, "Nothing is measured yet");
                    Ui.hint(
                            body,
                            "Choose the instrument and the frequencies on the right, and press Start."
                                    + " The simulator needs no hardware.");
                }
            });
        }
    }
}
