package org.argand.formats.internal;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import org.argand.formats.internal.table.WideTable;
import org.jspecify.annotations.Nullable;

/** Walks a folder depth first in natural order, listing each subfolder only when its turn comes. */
public final class FolderWalk implements Iterator<Path> {
    /** What file managers leave behind. */
    private static final Set<String> NOT_DATA = Set.of("Thumbs.db", "desktop.ini", "__MACOSX");

    private final Deque<Path> waiting = new ArrayDeque<>();
    private final Consumer<String> remarks;
    private @Nullable Path unlisted;

    /** A folder that is empty or cannot be listed yields itself, so that reading it reports the cause. */
    public FolderWalk(Path folder, Consumer<String> remarks) {
        this.remarks = remarks;
        if (!open(folder) || !hasNext()) {
            waiting.add(folder);
            unlisted = folder;
        }
    }

    @Override
    public boolean hasNext() {
        while (!waiting.isEmpty() && waiting.getFirst() != unlisted && Files.isDirectory(waiting.getFirst())) {
            Path folder = waiting.removeFirst();
            if (!isLoop(folder) && !open(folder)) {
                waiting.addFirst(folder);
                unlisted = folder;
            }
        }
        return !waiting.isEmpty();
    }

    @Override
    public Path next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return waiting.removeFirst();
    }

    /** Whether a link leads to a folder that the walk is already in. */
    private static boolean isLoop(Path folder) {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try {
            for (Path parent = folder.toAbsolutePath().getParent(); parent != null; parent = parent.getParent()) {
                if (Files.isSameFile(parent, folder)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            return false;
        }
    }

    private boolean isSpecial(Path path) {
        boolean special = !Files.isRegularFile(path) && !Files.isDirectory(path) && Files.exists(path);
        if (special) {
            remarks.accept(path + " is a pipe, socket or device, and is passed over");
        }
        return special;
    }

    private boolean open(Path folder) {
        record Entry(String name, Path path) {}
        List<Entry> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path path : listing) {
                String name = String.valueOf(path.getFileName());
                if (!name.startsWith(".")
                        && !name.startsWith("~$")
                        && !NOT_DATA.contains(name)
                        && !isSpecial(path)
                        && !(name.equals(WideTable.SIDE_FILE) && WideTable.isList(path))) {
                    entries.add(new Entry(name, path));
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            return false;
        }
        entries.sort((a, b) -> compareNaturally(b.name, a.name));
        entries.forEach(entry -> waiting.addFirst(entry.path));
        return true;
    }

    /** Runs of digits compare as numbers and letters without their case, so that cell2 comes before Cell10. */
    private static int compareNaturally(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int endA = digitsEnd(a, i);
            int endB = digitsEnd(b, j);
            int order;
            if (endA > i && endB > j) {
                order = compareNumbers(a, i, endA, b, j, endB);
                i = endA;
                j = endB;
            } else {
                order = Character.toLowerCase(a.charAt(i++)) - Character.toLowerCase(b.charAt(j++));
            }
            if (order != 0) {
                return order;
            }
        }
        int rest = (a.length() - i) - (b.length() - j);
        return rest != 0 ? rest : a.compareTo(b);
    }

    private static int compareNumbers(String a, int startA, int endA, String b, int startB, int endB) {
        for (int place = Math.max(endA - startA, endB - startB); place > 0; place--) {
            char digitA = endA - place < startA ? '0' : a.charAt(endA - place);
            char digitB = endB - place < startB ? '0' : b.charAt(endB - place);
            if (digitA != digitB) {
                return digitA - digitB;
            }
        }
        return 0;
    }

    private static int digitsEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
