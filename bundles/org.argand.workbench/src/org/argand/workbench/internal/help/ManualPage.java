package org.argand.workbench.internal.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.ArgandException;
import org.argand.core.InputException;
import org.argand.formats.TextFiles;
import org.argand.workbench.internal.help.PageBlock.Heading;
import org.argand.workbench.internal.help.PageBlock.Paragraph;

/**
 * A page, ready to be drawn or searched.
 *
 * @param file where it lies; its links and pictures are relative to that
 */
public record ManualPage(Path file, List<PageBlock> blocks) {
    private static final long MAX_BYTES = 1 << 20;

    /** A heading, and the blocks up to the next one. */
    public record Passage(Heading heading, List<PageBlock> body) {
        public String text() {
            return body.stream().flatMap(PageBlock::texts).map(Prose::text).collect(Collectors.joining(" "));
        }
    }

    public ManualPage {
        blocks = List.copyOf(blocks);
    }

    /** Markdown is formatted, any other file is shown as it is, and a folder lists its files. A failure is the page's text. */
    public static ManualPage read(Path file) {
        String name = String.valueOf(file.getFileName());
        try {
            if (Files.isDirectory(file)) {
                return titled(file, name, listing(file));
            }
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(file + " is larger than 1 MiB, which is too much to show here");
            }
            String text = TextFiles.decode(Files.readAllBytes(file));
            return name.endsWith(".md")
                    ? new ManualPage(file, Markdown.parse(text))
                    : titled(file, name, List.of(new PageBlock.Listing(0, "", text)));
        } catch (IOException e) {
            return failed(file, InputException.of("cannot read " + file, e));
        } catch (ArgandException e) {
            return failed(file, e);
        }
    }

    static ManualPage failed(Path file, Throwable cause) {
        return titled(
                file, "This page cannot be shown", List.of(Paragraph.of(Prose.plain(ArgandException.describe(cause)))));
    }

    static ManualPage titled(Path file, String title, List<PageBlock> body) {
        List<PageBlock> blocks = new ArrayList<>(body);
        blocks.addFirst(new Heading(1, "", Prose.plain(title)));
        return new ManualPage(file, blocks);
    }

    private static List<PageBlock> listing(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted()
                    .map(file -> file.getFileName().toString())
                    .<PageBlock>map(name -> new Paragraph(1, "•", Prose.link(name, folder.getFileName() + "/" + name)))
                    .toList();
        }
    }

    public String title() {
        return passages().stream()
                .findFirst()
                .map(passage -> passage.heading().text().text())
                .orElse(String.valueOf(file.getFileName()));
    }

    /** The page, cut at each heading. What stands before the first one is left out. */
    public List<Passage> passages() {
        List<Passage> passages = new ArrayList<>();
        for (PageBlock block : blocks) {
            if (block instanceof Heading heading) {
                passages.add(new Passage(heading, new ArrayList<>()));
            } else if (!passages.isEmpty()) {
                passages.getLast().body().add(block);
            }
        }
        return passages;
    }

    /** The targets of the links in these blocks, as they are written. */
    public static Stream<String> links(List<PageBlock> blocks) {
        return blocks.stream()
                .flatMap(PageBlock::texts)
                .flatMap(text -> text.spans().stream())
                .map(Prose.Span::link)
                .filter(link -> !link.isEmpty());
    }
}
