package org.argand.formats.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.argand.core.Notice;
import org.argand.formats.internal.text.Lines;
import org.argand.formats.internal.text.Numbers;
import org.argand.formats.internal.text.TextLine;

/** Tells from a text's last lines whether it stops in the middle of a row, wherever in the row that is. */
public final class OpenEnd {
    private static final Pattern BETWEEN_CELLS = Pattern.compile("[\\s;|]+|,(?!\\d+(?:[eE][-+]?\\d+)?(?:[\\s;|]|$))");
    private static final Pattern BETWEEN_ANY = Pattern.compile("[\\s;|,]+");
    private static final int FEWEST_ALIKE = 2;

    private OpenEnd() {}

    /**
     * A notice if the last line has no end and is, or may be, a part of a row or heading like those above it.
     *
     * @param given the notices so far, of which one may already name that line
     */
    public static Optional<Notice> notice(Lines lines, Stream<Notice> given) {
        List<TextLine> last = lines.last();
        if (last.size() <= FEWEST_ALIKE || last.getLast().ended()) {
            return Optional.empty();
        }
        TextLine open = last.getLast();
        List<String> above = last.subList(0, last.size() - 1).reversed().stream()
                .map(TextLine::text)
                .filter(text -> !text.isBlank())
                .toList();
        List<String> rows = above.stream()
                .takeWhile(text -> isRow(text) && startsAlike(text, open.text()))
                .toList();
        String named = "(?s).*line " + open.number() + "\\b.*cut off.*|the file is cut off.*";
        boolean begun = Stream.concat(lines.first().stream(), last.stream())
                .map(TextLine::text)
                .anyMatch(text -> text.startsWith(open.text())
                        && !text.substring(open.text().length()).matches("[\\s,;]*"));
        if (rows.isEmpty() && !begun
                || open.text().isBlank()
                || given.anyMatch(notice -> notice.text().matches(named))) {
            return Optional.empty();
        }
        LastCells cells = new LastCells();
        rows.forEach(text -> cells.add(lastCell(text)));
        boolean shorter = rows.stream().allMatch(text -> count(open.text()) < count(text));
        return switch (shorter ? LastCells.Verdict.CUT : cells.judge(lastCell(open.text()))) {
            case CUT, DOUBTFUL ->
                Optional.of(Notice.warning(
                        "the file seems to be cut off in line " + open.number() + ", so points may be missing"));
            case LIKELY_WHOLE ->
                Optional.of(Notice.info(
                        "line " + open.number() + " has no line end; if the file was cut off, points are missing"));
            case WHOLE -> Optional.empty();
        };
    }

    private static boolean isRow(String text) {
        return BETWEEN_ANY
                        .splitAsStream(text)
                        .filter(cell -> Double.isFinite(Numbers.parse(cell)))
                        .count()
                > 2;
    }

    /** A footer starts otherwise than the rows do. */
    private static boolean startsAlike(String row, String open) {
        return !open.isBlank() && start(row) == start(open);
    }

    private static char start(String text) {
        char first = text.strip().charAt(0);
        return Character.isDigit(first) || "+-.".indexOf(first) >= 0 ? '0' : first;
    }

    private static long count(String text) {
        return BETWEEN_ANY.splitAsStream(text.strip()).count();
    }

    private static String lastCell(String text) {
        String[] cells = (text.indexOf('.') < 0 ? BETWEEN_CELLS : BETWEEN_ANY).split(text.strip());
        return cells.length == 0 ? "" : cells[cells.length - 1];
    }
}
