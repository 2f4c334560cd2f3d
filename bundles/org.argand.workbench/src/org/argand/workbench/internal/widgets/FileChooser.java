package org.argand.workbench.internal.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The system's file dialogs, which start in the folder that was last used. */
public final class FileChooser {
    private static final String FOLDER = "folder";

    private FileChooser() {}

    public static List<Path> open(Shell shell, String title) {
        FileDialog dialog = dialog(shell, title, SWT.OPEN | SWT.MULTI);
        if (dialog.open() == null) {
            return List.of();
        }
        Views.session(shell).preferences().put(FOLDER, dialog.getFilterPath());
        return Arrays.stream(dialog.getFileNames())
                .map(Path.of(dialog.getFilterPath())::resolve)
                .toList();
    }

    /** Asks for one file of any type, to read or to write. */
    public static Optional<Path> one(Shell shell, String title, boolean toWrite) {
        FileDialog dialog = dialog(shell, title, toWrite ? SWT.SAVE : SWT.OPEN);
        dialog.setOverwrite(true);
        Optional<Path> chosen = dialog.openDialog().map(Path::of);
        chosen.ifPresent(file -> Views.session(shell).preferences().put(FOLDER, dialog.getFilterPath()));
        return chosen;
    }

    public static Optional<Path> folder(Shell shell, String title) {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText(title);
        dialog.setFilterPath(Views.session(shell).preferences().get(FOLDER));
        return dialog.openDialog().map(Path::of);
    }

    /**
     * Asks for a file to write. A name without one of the extensions gets the chosen format's.
     *
     * @param formats each format's extension, without the dot, by its name
     */
    public static Optional<Path> save(Shell shell, String title, String name, Map<String, String> formats) {
        List<String> extensions = List.copyOf(formats.values());
        FileDialog dialog = dialog(shell, title, SWT.SAVE);
        dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|]", "_"));
        dialog.setFilterNames(formats.entrySet().stream()
                .map(format -> format.getKey() + " (." + format.getValue() + ")")
                .toArray(String[]::new));
        dialog.setFilterExtensions(
                extensions.stream().map(extension -> "*." + extension).toArray(String[]::new));
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        Views.session(shell).preferences().put(FOLDER, dialog.getFilterPath());
        boolean complete = extensions.stream()
                .anyMatch(extension -> chosen.toLowerCase(Locale.ROOT).endsWith("." + extension));
        Path file = Path.of(complete ? chosen : chosen + "." + extensions.get(Math.max(0, dialog.getFilterIndex())));
        boolean free = !Files.exists(file)
                || Prompts.choose(shell, title, file + " exists already.", "Replace", "Cancel") == 0;
        return free ? Optional.of(file) : Optional.empty();
    }

    private static FileDialog dialog(Shell shell, String title, int style) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        String folder = Views.session(shell).preferences().get(FOLDER);
        dialog.setFilterPath(folder.isEmpty() ? System.getProperty("user.dir") : folder);
        return dialog;
    }
}
