package org.argand.formats.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.argand.core.Notice;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.ImportOptions;
import org.argand.formats.internal.InputLimits;

/** The separator and decimal mark of one file, judged by its rows of numbers. It notes what it had to assume. */
public final class Dialect {
    private static final int SAMPLE_LINES = 16;
    /** Blanks also occur inside cells, so they separate only if that yields far more numbers. */
    private static final double SPACE_HANDICAP = 0.6;

    private static final Pattern UNIT = Pattern.compile(" [\\p{L}°%]{1,4}$");

    private final Separator separator;
    /** Whether each line is one quoted cell, as a spreadsheet saves a table that it never split. */
    private final boolean wrapped;

    private final DecimalMarks marks;

    private Dialect(Separator separator, boolean wrapped, List<String> sample, String decimal) {
        this.wrapped = wrapped;
        this.separator = separator;
        marks = new DecimalMarks(sample.stream().map(separator::split).toList(), decimal);
    }

    public static Dialect of(List<TextLine> lines, Settings settings) {
        List<String> sample = sample(lines);
        boolean wrapped = !sample.isEmpty() && sample.stream().allMatch(Dialect::isWrapped);
        sample.replaceAll(line -> wrapped ? unwrapped(line) : line);
        String named = settings.get(ImportOptions.SEPARATOR);
        Separator separator =
                named.equals("auto") ? bestSeparator(sample) : Separator.valueOf(named.toUpperCase(Locale.ROOT));
        return new Dialect(separator, wrapped, sample, settings.get(ImportOptions.DECIMAL));
    }

    /** For a table that is mostly text: the separator that cuts the most lines into equally many cells. */
    public static Dialect ofWords(List<TextLine> lines, Settings settings) {
        Separator best = null;
        long most = 1;
        for (Separator candidate : List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA)) {
            long alike = lines.stream()
                    .filter(line -> !Row.isComment(line.text()))
                    .map(line -> candidate.split(line.text()).size())
                    .filter(cells -> cells > 1)
                    .collect(Collectors.groupingBy(cells -> cells, Collectors.counting()))
                    .values()
                    .stream()
                    .max(Long::compare)
                    .orElse(0L);
            if (alike > most) {
                best = candidate;
                most = alike;
            }
        }
        return best == null ? of(lines, settings) : of(best, lines, settings);
    }

    /** For a format that fixes its separator. */
    public static Dialect of(Separator separator, List<TextLine> lines, Settings settings) {
        return new Dialect(separator, false, sample(lines), settings.get(ImportOptions.DECIMAL));
    }

    /** Lines that look like data, spread evenly; failing those, any with a digit. */
    private static List<String> sample(List<TextLine> lines) {
        List<String> rich = new ArrayList<>();
        List<String> poor = new ArrayList<>();
        for (TextLine line : lines) {
            String text = line.text();
            int digits = 0;
            int letters = 0;
            for (int i = 0; i < Math.min(text.length(), 200); i++) {
                char c = text.charAt(i);
                digits += Numbers.isDigit(c) ? 1 : 0;
                letters += c >= 'A' ? 1 : 0;
            }
            if (digits > 0 && !Row.isComment(text)) {
                (digits > letters && digits > 1 ? rich : poor).add(text);
            }
        }
        if (rich.size() < 2) {
            rich.addAll(poor);
        }
        int count = Math.min(rich.size(), SAMPLE_LINES);
        List<String> sample = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            sample.add(rich.get(rich.size() - 1 - i * rich.size() / count));
        }
        return sample;
    }

    /** The separator that puts the most characters into numbers. */
    private static Separator bestSeparator(List<String> sample) {
        Separator best = Separator.COMMA;
        double bestScore = 0;
        for (Separator candidate : Separator.values()) {
            double score = 0;
            for (String line : sample) {
                if (candidate.occursIn(line)) {
                    score += numericCharacters(candidate.split(line));
                }
            }
            score *= candidate == Separator.SPACE ? SPACE_HANDICAP : 1;
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        if (best == Separator.TAB && isAlignedByTabs(sample)) {
            return Separator.SPACE;
        }
        return bestScore > 0 ? best : commonest(sample);
    }

    /** Whether lines have as many tabs as make their columns line up on a screen. */
    private static boolean isAlignedByTabs(List<String> sample) {
        return sample.stream().anyMatch(line -> line.strip().contains("\t\t"))
                && sample.stream()
                                .map(line -> Separator.TAB.split(line.strip()).size())
                                .distinct()
                                .count()
                        > 1
                && sample.stream()
                                .map(line -> Separator.SPACE.split(line).size())
                                .distinct()
                                .count()
                        == 1;
    }

    /** For a table of text alone: the first separator that is in every line.  */
    private static Separator commonest(List<String> sample) {
        for (Separator candidate : List.of(Separator.TAB, Separator.SEMICOLON)) {
            if (sample.stream().allMatch(line -> candidate.occursIn(line))) {
                return candidate;
            }
        }
        return Separator.COMMA;
    }

    private static int numericCharacters(List<String> cells) {
        int characters = 0;
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
            String number = cell.indexOf(' ') < 0 ? cell : UNIT.matcher(cell).replaceFirst("");
            characters += Double.isNaN(Numbers.parse(number)) ? 0 : number.length();
        }
        return filled > 1 ? characters : 0;
    }

    private static boolean isWrapped(String line) {
        return line.startsWith("\"")
                && line.indexOf('"', 1) == line.length() - 1
                && Double.isNaN(Numbers.parse(line.substring(1, line.length() - 1)));
    }

    private static String unwrapped(String line) {
        return line.length() > 1 && line.startsWith("\"") && line.endsWith("\"")
                ? line.substring(1, line.length() - 1).replace("\"\"", "\"")
                : line;
    }

    public Row row(TextLine read) {
        TextLine line = wrapped ? new TextLine(read.number(), unwrapped(read.text()), read.ended()) : read;
        List<String> cells = separator.split(line.text());
        InputLimits.check(cells.size(), InputLimits.COLUMNS, "columns");
        double[] numbers = new double[cells.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = marks.number(cells, i, line.number());
        }
        return new Row(line, cells, numbers, separator);
    }

    /** What was assumed in the rows read so far. */
    public List<Notice> notices() {
        return marks.notices();
    }
}
