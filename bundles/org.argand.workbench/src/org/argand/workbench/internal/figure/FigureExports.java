package org.argand.workbench.internal.figure;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.Notice;
import org.argand.core.Table;
import org.argand.project.Project;
import org.argand.report.figure.Figure;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.FileChooser;
import org.argand.workbench.internal.widgets.TableText;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;

/** Takes the figure that is being edited out of the window: to a file, or to the clipboard. */
final class FigureExports {
    /** The plain bitmap on the clipboard has no size of its own, so it need only be sharp on a slide. */
    private static final int PASTED_DPI = 300;

    /** A file's content on the clipboard, under the name by which other programs ask for it. */
    private static final class NamedFormat extends ByteArrayTransfer {
        private final String name;

        NamedFormat(String name) {
            this.name = name;
        }

        @Override
        protected int[] getTypeIds() {
            return new int[] {registerType(name)};
        }

        @Override
        protected String[] getTypeNames() {
            return new String[] {name};
        }
    }

    private record Copied(ImageData bitmap, byte[] png, byte[] svg) {}

    private final Control page;
    private final Session session;
    private final FigureEditor editor;

    FigureExports(Control page, FigureEditor editor) {
        this.page = page;
        this.editor = editor;
        session = Views.session(page);
    }

    void askFor(Figure.Format format) {
        Map<String, String> formats = new LinkedHashMap<>();
        Stream.concat(Stream.of(format), Stream.of(Figure.Format.values()))
                .forEach(one -> formats.putIfAbsent(one.name(), one.name().toLowerCase(Locale.ROOT)));
        ask(formats);
    }

    void askForNumbers() {
        Map<String, String> formats = new LinkedHashMap<>(Map.of("Table", "csv"));
        formats.put("Excel workbook", "xlsx");
        ask(formats);
    }

    private void ask(Map<String, String> formats) {
        session.commitTyping();
        editor.current()
                .flatMap(figure -> FileChooser.save(page.getShell(), "Export Figure", figure.name(), formats))
                .ifPresent(file -> {
                    if (editor.problem().isEmpty()) {
                        editor.keep();
                    }
                    withFigure(
                            "Export",
                            figure -> figure.export(file, session.catalog()),
                            notices -> session.say(Stream.concat(
                                            Stream.of("Wrote " + file + "."),
                                            notices.stream().map(Notice::text))
                                    .collect(Collectors.joining(" "))));
                });
    }

    void copyPicture() {
        withFigure(
                "Copy",
                figure -> new Copied(
                        FigurePreview.imageData(figure.image(PASTED_DPI)),
                        bytes(figure, Figure.Format.PNG),
                        bytes(figure, Figure.Format.SVG)),
                copied -> {
                    Clipboard clipboard = new Clipboard(page.getDisplay());
                    clipboard.setContents(new Object[] {copied.bitmap, copied.png, copied.svg}, new Transfer[] {
                        ImageTransfer.getInstance(), new NamedFormat("PNG"), new NamedFormat("image/svg+xml")
                    });
                    clipboard.dispose();
                    session.say("The figure is on the clipboard.");
                });
    }

    void copyNumbers() {
        withFigure("Copy", figure -> text(figure.numbers()), text -> {
            Ui.copy(page.getDisplay(), text);
            session.say("The plotted numbers are on the clipboard.");
        });
    }

    private static String text(Table numbers) {
        return TableText.of(numbers.columns(), numbers.rows());
    }

    private static byte[] bytes(Figure figure, Figure.Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            figure.write(format, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Draws the figure afresh in the background, since the preview may lag behind the last edit. */
    private <T> void withFigure(String title, Function<Figure, T> work, Consumer<T> done) {
        session.commitTyping();
        Project project = session.project();
        editor.current()
                .ifPresent(saved -> session.tasks()
                        .start(
                                title,
                                task -> work.apply(FigureUpdates.draw(saved, project, session.catalog())
                                        .figure()),
                                done));
    }
}
