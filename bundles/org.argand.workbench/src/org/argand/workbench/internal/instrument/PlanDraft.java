package org.argand.workbench.internal.instrument;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.argand.core.UsageException;
import org.argand.instruments.PlanLine;

/**
 * The text of a plan, seen as a tree of steps. An edit gives a new draft and touches only its own lines, so comments, spacing
 * and even lines that this version does not understand stay as they are. Lines count from 0.
 */
public final class PlanDraft {
    /** What a new plan starts as. */
    public static final PlanDraft NEW = new PlanDraft("argand-plan 1\ninstrument simulator\n\nsweep 100k:0.1:10\n");

    private static final Set<String> EQUIPMENT = Set.of("instrument", "device", "with", "limits");
    private static final String END = "end";
    private static final String INDENT = "  ";
    /** Far more than a plan may have; it only keeps a wrong file from exhausting the stack. */
    private static final int MAX_DEPTH = 100;

    /** A draft after an edit, and the line that the edit was about. */
    public record Edit(PlanDraft draft, int line) {}

    /**
     * A line that is listed: a step, a piece of equipment or a comment.
     *
     * @param end the line after its last one, which for a loop is the line after its {@code end}
     * @param body what is inside a loop
     */
    public record Row(int line, int end, String word, List<Row> body) {
        public boolean isLoop() {
            return word.equals("for") || word.equals("repeat");
        }

        public boolean isEquipment() {
            return EQUIPMENT.contains(word);
        }
    }

    private final String text;
    private final List<String> lines;
    private final List<String> words;
    private final List<Row> rows = new ArrayList<>();

    public PlanDraft(String text) {
        this.text = text;
        lines = text.lines().toList();
        words = lines.stream().map(PlanLine::wordOf).toList();
        read(0, 0, rows);
    }

    /** Adds the rows up to the end of a loop, and returns the line after that. */
    private int read(int from, int depth, List<Row> into) {
        int line = from;
        while (line < lines.size() && (depth == 0 || !words.get(line).equals(END))) {
            Row row = new Row(line, line + 1, words.get(line), List.of());
            if (row.isLoop() && depth < MAX_DEPTH) {
                List<Row> body = new ArrayList<>();
                row = new Row(line, read(line + 1, depth + 1, body), row.word, body);
            }
            if (!lines.get(line).isBlank() && !row.word.equals("argand-plan") && owner(line) == line) {
                into.add(row);
            }
            line = row.end;
        }
        return Math.min(line + 1, lines.size());
    }

    public String text() {
        return text;
    }

    /** Whether it starts as a plan does. */
    public boolean isPlan() {
        return words.stream().filter(word -> !word.isEmpty()).limit(1).anyMatch("argand-plan"::equals);
    }

    public List<Row> rows() {
        return List.copyOf(rows);
    }

    public String raw(int line) {
        return lines.get(line).strip();
    }

    /** The row that lists a line. A line {@code with} belongs to its instrument or device, and an {@code end} to its loop. */
    public Optional<Row> row(int line) {
        List<Row> path = line >= 0 && line < lines.size() ? path(owner(line)) : List.of();
        return path.isEmpty() ? Optional.empty() : Optional.of(path.getLast());
    }

    /** The loops around a line from the outside in, and then its own row. */
    private List<Row> path(int line) {
        List<Row> path = new ArrayList<>();
        for (List<Row> level = rows; !level.isEmpty(); ) {
            Optional<Row> found = level.stream()
                    .filter(row -> row.line <= line && line < row.end)
                    .findFirst();
            found.ifPresent(path::add);
            level = found.map(Row::body).orElse(List.of());
        }
        return path;
    }

    /** A {@code with} goes on with the device right above it, and otherwise with the instrument. */
    private int owner(int line) {
        if (!words.get(line).equals("with") || line >= firstStep()) {
            return line;
        }
        int above = line;
        while (above > 0 && (words.get(above).equals("with") || words.get(above).isEmpty())) {
            above--;
        }
        return words.get(above).equals("device")
                ? above
                : words.contains("instrument") ? words.indexOf("instrument") : line;
    }

    private int firstStep() {
        int line = 0;
        while (line < lines.size()
                && (words.get(line).isEmpty()
                        || words.get(line).equals("argand-plan")
                        || EQUIPMENT.contains(words.get(line)))) {
            line++;
        }
        return line;
    }

    /** A row's own line and its lines {@code with}. */
    private List<Integer> parts(Row row) {
        return row.isEquipment()
                ? IntStream.concat(
                                IntStream.of(row.line),
                                IntStream.range(0, firstStep())
                                        .filter(line -> line != row.line && owner(line) == row.line))
                        .boxed()
                        .toList()
                : List.of(row.line);
    }

    /** A row's content, with the options of its lines {@code with}; nothing if a line cannot be split. */
    public Optional<PlanLine> content(Row row) {
        try {
            PlanLine own = PlanLine.parse(lines.get(row.line));
            Map<String, String> options = new LinkedHashMap<>();
            parts(row)
                    .forEach(line ->
                            options.putAll(PlanLine.parse(lines.get(line)).options()));
            return Optional.of(new PlanLine(own.word(), own.argument(), options, own.comment()));
        } catch (UsageException e) {
            return Optional.empty();
        }
    }

    /**
     * Gives a row another content. Each option stays on the line that had it, and new ones join the last.
     *
     * @throws UsageException for a value that a line cannot hold
     */
    public Edit change(Row row, PlanLine content) {
        List<String> edited = new ArrayList<>(lines);
        Map<String, String> earlier = content(row).orElseThrow().options();
        List<Integer> parts = parts(row);
        for (int line : parts) {
            PlanLine old = PlanLine.parse(lines.get(line));
            Map<String, String> options = new LinkedHashMap<>(old.options());
            options.keySet().retainAll(content.options().keySet());
            content.options().forEach((key, value) -> {
                if (!value.equals(earlier.get(key))
                        && (options.containsKey(key) || line == parts.getLast() && !earlier.containsKey(key))) {
                    options.put(key, value);
                }
            });
            PlanLine source = line == row.line ? content : old;
            PlanLine changed = new PlanLine(source.word(), source.argument(), options, source.comment());
            if (!changed.equals(old)) {
                edited.set(line, indentOf(line) + changed.text());
            }
        }
        return edit(edited, row.line);
    }

    /** Writes a row's line anew, as it is typed. */
    public Edit retype(Row row, String typed) {
        List<String> edited = new ArrayList<>(lines);
        edited.set(row.line, indentOf(row.line) + String.join(" ", typed.lines().toList()));
        return edit(edited, row.line);
    }

    private String indentOf(int line) {
        String whole = lines.get(line);
        return whole.substring(0, whole.length() - whole.stripLeading().length());
    }

    /** Equipment joins the other equipment. A step follows the selected one, or goes to the end of a selected loop. */
    public Edit add(String line, Optional<Row> selected) {
        Row added = new Row(0, 0, PlanLine.wordOf(line), List.of());
        int at = lines.size();
        String indent = "";
        if (added.isEquipment()) {
            at = equipmentEnd();
        } else if (selected.filter(row -> added.word.isEmpty() || !isAmongEquipment(row))
                .isPresent()) {
            Row row = selected.get();
            at = row.isLoop() ? bodyEnd(row) : row.end;
            indent = indentOf(row.line) + (row.isLoop() ? INDENT : "");
        }
        List<String> edited = new ArrayList<>(lines);
        edited.addAll(at, added.isLoop() ? List.of(indent + line, indent + END) : List.of(indent + line));
        return edit(edited, at);
    }

    /** The line of a loop's {@code end}, or the end of the text if it has none. */
    private int bodyEnd(Row loop) {
        int inner = loop.body.isEmpty() ? loop.line + 1 : loop.body.getLast().end;
        return loop.end > inner && words.get(loop.end - 1).equals(END) ? loop.end - 1 : loop.end;
    }

    /** A loop goes with its steps. */
    public Edit remove(Row row) {
        List<Integer> parts = parts(row);
        List<String> edited = IntStream.range(0, lines.size())
                .filter(line -> (line < row.line || line >= row.end) && !parts.contains(line))
                .mapToObj(lines::get)
                .toList();
        return edit(
                edited,
                neighbour(row, -1).or(() -> loopAround(row)).map(Row::line).orElse(row.line));
    }

    /** The row before (-1) or after (+1) in the same loop. */
    private Optional<Row> neighbour(Row row, int direction) {
        List<Row> level = loopAround(row).map(Row::body).orElse(rows);
        int index = level.indexOf(row) + direction;
        return index >= 0 && index < level.size() ? Optional.of(level.get(index)) : Optional.empty();
    }

    private Optional<Row> loopAround(Row row) {
        List<Row> path = path(row.line);
        return path.size() < 2 ? Optional.empty() : Optional.of(path.get(path.size() - 2));
    }

    /** Swaps a step with the one before (-1) or after (+1) it; nothing if there is none. */
    public Optional<Edit> move(Row row, int direction) {
        return neighbour(row, direction)
                .filter(other -> !row.isEquipment() && !isAmongEquipment(other))
                .map(other -> moved(row, direction < 0 ? other.line : other.end, indentOf(other.line)));
    }

    private boolean isAmongEquipment(Row row) {
        return row.isEquipment() || row.line < equipmentEnd();
    }

    /** The line after the last one with equipment, or else after the version. */
    private int equipmentEnd() {
        int end = firstStep();
        while (end > 0 && words.get(end - 1).isEmpty()) {
            end--;
        }
        return end;
    }

    /** Makes a step the last of the loop before it, or else the first of the loop after it. */
    public Optional<Edit> nest(Row row) {
        return neighbour(row, -1)
                .filter(Row::isLoop)
                .map(loop -> moved(row, bodyEnd(loop), indentOf(loop.line) + INDENT))
                .or(() -> neighbour(row, 1)
                        .filter(loop -> loop.isLoop() && !row.isEquipment())
                        .map(loop -> moved(row, loop.line + 1, indentOf(loop.line) + INDENT)));
    }

    /** Puts a step after the loop that it is in. */
    public Optional<Edit> unnest(Row row) {
        return loopAround(row).map(loop -> moved(row, loop.end, indentOf(loop.line)));
    }

    /** Moves a row before a line, with another indentation. */
    private Edit moved(Row row, int before, String indent) {
        String old = indentOf(row.line);
        List<String> block = lines.subList(row.line, row.end).stream()
                .map(line -> line.isBlank() || !line.startsWith(old) ? line : indent + line.substring(old.length()))
                .toList();
        List<String> edited = new ArrayList<>(lines);
        edited.subList(row.line, row.end).clear();
        int at = before > row.line ? before - block.size() : before;
        edited.addAll(at, block);
        return edit(edited, at);
    }

    private Edit edit(List<String> edited, int line) {
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        return new Edit(edited.equals(lines) ? this : new PlanDraft(String.join(lineEnd, edited) + lineEnd), line);
    }

    /** Whether another plan has the same steps, whatever its equipment, comments and spacing. */
    public boolean hasStepsOf(PlanDraft other) {
        return steps(rows).equals(other.steps(other.rows));
    }

    private List<?> steps(List<Row> level) {
        return level.stream()
                .filter(row -> !row.isEquipment() && !row.word.isEmpty())
                .map(row -> List.of(
                        content(row).map(line -> List.of(line.word(), line.argument(), line.options())),
                        steps(row.body)))
                .toList();
    }
}
