package org.argand.workbench.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.Measurement;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.workflow.Inputs;
import org.argand.formats.DataFiles;
import org.argand.formats.TablePreview;
import org.argand.workbench.internal.chart.ChartPane;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.forms.FormValues;
import org.argand.workbench.internal.forms.SettingsForm;
import org.argand.workbench.internal.help.Help;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.spectra.DataTables;
import org.argand.workbench.internal.spectra.Overlay;
import org.argand.workbench.internal.widgets.Page;
import org.argand.workbench.internal.widgets.TableView;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Shows how a table is understood before it is imported, and lets the user correct that. */
final class ImportDialog extends Dialog {
    private final Session session;
    private final Path file;
    private final int others;
    private final FormValues options;
    private final Latest latest;
    private boolean forAll = true;
    private Runnable update = () -> {};
    private Runnable rebuildForm = () -> {};

    private record Preview(Reading reading, Optional<TablePreview> table) {}

    /** With so many other files waiting that may want the same options. */
    ImportDialog(Shell parent, Session session, Reading first, int others) {
        super(parent);
        this.session = session;
        file = first.file();
        this.others = others;
        // The options that would settle the doubt come first.
        options = new FormValues(
                DataFiles.settings(session.catalog()).stream()
                        .sorted(Comparator.comparing(setting -> !first.asksFor(setting.key())))
                        .toList(),
                Map.of());
        latest = new Latest(session.front());
    }

    Map<String, String> options() {
        return options.text();
    }

    /** Whether the answer holds for the waiting files too. */
    boolean isForAll() {
        return forAll;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText("Import " + file.getFileName());
        getShell().addListener(SWT.Dispose, event -> latest.cancel());
        Help.explain(getShell(), "formats.md#import-options");
        Label remarks = Ui.paragraph(area, "");
        ColumnChooser columns = new ColumnChooser(area, this::setColumns);
        SashForm halves = new SashForm(area, SWT.HORIZONTAL);
        halves.setSashWidth(10);
        GridDataFactory.fillDefaults().grab(true, true).hint(980, 520).applyTo(halves);
        SashForm preview = new SashForm(halves, SWT.VERTICAL);
        preview.setSashWidth(8);
        Text raw = new Text(preview, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
        raw.setFont(JFaceResources.getTextFont());
        raw.setText(Reading.head(file));
        raw.setVisible(raw.getCharCount() > 0);
        TableView table = new TableView(preview);
        ChartPane plot = new ChartPane(preview).showing(false, false);
        preview.setWeights(25, 30, 45);
        update = () -> {
            Map<String, String> entered = options.text();
            latest.compute(
                    () -> {
                        Reading reading = Reading.of(file, entered, session.catalog());
                        return new Preview(reading, ColumnChooser.preview(reading, entered));
                    },
                    found -> {
                        found.table.ifPresent(columns::show);
                        show(found.reading, remarks, table, plot);
                    });
        };
        Page form = new Page(halves, 4);
        rebuildForm =
                () -> form.rebuild(body -> new SettingsForm(body, options, session.catalog(), setting -> update.run()));
        rebuildForm.run();
        halves.setWeights(62, 38);
        if (others > 0) {
            Button all = new Button(area, SWT.CHECK);
            all.setText("Do the same with the " + (others == 1 ? "other file" : others + " other files") + " in doubt");
            all.setSelection(true);
            all.addListener(SWT.Selection, event -> forAll = all.getSelection());
        }
        update.run();
        return area;
    }

    private void setColumns(String meanings) {
        options.settings().stream()
                .filter(setting -> setting.key().equals("columns"))
                .forEach(setting -> options.set(setting, meanings));
        rebuildForm.run();
        update.run();
    }

    private void show(Reading reading, Label remarks, TableView table, ChartPane plot) {
        boolean read = reading.failure().isEmpty();
        getButton(IDialogConstants.OK_ID).setEnabled(read);
        List<String> lines = new ArrayList<>(
                reading.remarks().stream().limit(5).map(Reading::forWindow).toList());
        table.grid().control().setVisible(read);
        plot.control().setVisible(read);
        if (read) {
            Measurement first = reading.measurements().getFirst();
            int count = reading.measurements().size();
            lines.addFirst("Read as " + count + " "
                    + (first instanceof Spectrum ? Inputs.Kind.SPECTRA : Inputs.Kind.RECORDS).noun(count)
                    + ". Check the columns, units and sign:");
            table.show(DataTables.of(first));
            plot.show(
                    first instanceof TimeRecord samples
                            ? Overlay.records(List.of(samples), List.of("")).getFirst()
                            : Drawing.of(new SpectrumPlots()
                                    .points("", (Spectrum) first)
                                    .nyquist()));
        }
        Ui.setText(Ui.tinted(remarks, read ? Theme::text : Theme::warning), String.join("\n", lines));
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Import", true).setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Skip", false);
    }
}
