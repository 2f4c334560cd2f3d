package org.argand.project.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.argand.core.io.AtomicFile;
import org.argand.project.internal.model.ProjectNode;

/** All that a project file holds: the model, and whatever else a later release or a plug-in has put there. */
public final class ProjectFile {
    /** The format that is written. It rises only when an older release would misread a file. */
    public static final int VERSION = 1;

    static final String MODEL = "project.xml";

    private final ProjectResource resource = new ProjectResource();
    private final Map<String, byte[]> otherEntries = new LinkedHashMap<>();

    private ProjectFile() {}

    public static ProjectFile empty() {
        ProjectFile file = new ProjectFile();
        file.resource.getContents().add(Nodes.FACTORY.createProjectNode());
        return file;
    }

    /**
     * Reads a stream to its end, and closes it.
     *
     * @throws NewerFormatException if it is from a later release
     */
    public static ProjectFile read(InputStream in) throws IOException {
        ProjectFile file = new ProjectFile();
        Map<String, byte[]> entries = file.otherEntries;
        entries.putAll(ProjectArchive.read(new BufferedInputStream(in, 1 << 16)));
        file.resource.read(
                new ByteArrayInputStream(entries.remove(MODEL)),
                new NumberPool.Reader(Objects.requireNonNull(entries.remove(ProjectArchive.NUMBERS))));
        return file;
    }

    public ProjectNode root() {
        return resource.root();
    }

    /** The file's content as the model is now. Later edits do not affect it, so it can be written at leisure. */
    public AtomicFile.Content freeze() throws IOException {
        NumberPool.Writer numbers = new NumberPool.Writer();
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put(MODEL, resource.write(numbers));
        entries.putAll(otherEntries);
        if (numbers.bytes()
                        + entries.values().stream()
                                .mapToLong(entry -> entry.length)
                                .sum()
                > ProjectArchive.MAX_BYTES) {
            throw new IOException("a project holds at most 2 GB; move some of its data to another");
        }
        return out -> ProjectArchive.write(out, entries, numbers::writeTo);
    }
}
