package org.argand.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.plot.Series;

/**
 * What a legend lists and where, for the screen and for files alike. Series with the same label and colour share an entry.
 * Many series, or a map, get a colour ramp with its two ends named. Lengths are in the caller's unit, from the left.
 */
public final class LegendLayout {
    private static final int MOST_ENTRIES = 12;
    private static final int RAMP_STEPS = 48;

    /**
     * A swatch at {@code x}, and its text after {@link #swatchWidth}.
     *
     * @param series the indices of the series that it explains
     */
    public record Entry(List<Integer> series, String text, double x, int row) {}

    /** In the first row: a text, a bar of colours that starts at {@code x}, and another text. */
    public record Ramp(String from, String to, double x, double width, List<Integer> colours) {}

    private record Group(String label, int colour) {}

    private final Map<Group, List<Integer>> groups = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final ToDoubleFunction<String> measure;
    private final double em;
    private final double room;
    private Optional<Ramp> ramp = Optional.empty();
    private double width;
    private boolean cut;

    /**
     * Fills rows of at most the width {@code room}, or with {@code columns} above 0 sets the entries in so many columns.
     *
     * @param colours one for each series
     * @param measure gives the width of a text
     */
    public LegendLayout(
            List<Series> series, List<Integer> colours, ToDoubleFunction<String> measure, double room, int columns) {
        this.measure = measure;
        this.room = room;
        em = measure.applyAsDouble("00") * 0.9;
        for (int i = 0; i < series.size(); i++) {
            if (series.get(i).style() == Series.Style.CELLS) {
                addRamp(series.get(i));
            } else {
                groups.computeIfAbsent(new Group(series.get(i).label(), colours.get(i)), group -> new ArrayList<>())
                        .add(i);
            }
        }
        boolean several = groups.size() > 1;
        groups.keySet().removeIf(group -> group.label.isEmpty());
        List<Group> listed = List.copyOf(groups.keySet());
        if (listed.size() > MOST_ENTRIES) {
            List<Integer> inOrder = IntStream.range(0, RAMP_STEPS)
                    .mapToObj(step -> listed.get(step * listed.size() / RAMP_STEPS).colour)
                    .toList();
            addRamp(listed.getFirst().label, listed.getLast().label, inOrder);
        } else if (several && columns > 0) {
            stack(listed, columns);
        } else if (several) {
            flow(listed);
        }
    }

    private void addRamp(Series map) {
        DoubleSummaryStatistics values =
                Arrays.stream(map.z()).filter(Double::isFinite).summaryStatistics();
        addRamp(
                map.label() + ": " + Si.format(values.getMin(), Unit.NONE, 3),
                Si.format(values.getMax(), Unit.NONE, 3),
                IntStream.range(0, RAMP_STEPS)
                        .mapToObj(step -> Palette.ramp(step / (RAMP_STEPS - 1.0)))
                        .toList());
    }

    private void addRamp(String first, String last, List<Integer> colours) {
        double bar = Math.clamp(room - measure.applyAsDouble(first + last) - em, 3 * em, 6 * em);
        String to = shortened(last, (room - bar - em) / 2);
        String from = shortened(first, room - bar - em - measure.applyAsDouble(to));
        double start = measure.applyAsDouble(from) + gap();
        ramp = ramp.or(() -> Optional.of(new Ramp(from, to, start, bar, colours)));
        width = Math.max(width, start + bar + gap() + measure.applyAsDouble(to));
    }

    private void flow(List<Group> listed) {
        double longest = Math.min(room - swatchWidth(), Math.max(28 * em, 2 * room / (listed.size() + 1)));
        double x = 0;
        int row = ramp.isPresent() ? 1 : 0;
        for (Group group : listed) {
            String text = shortened(group.label, longest);
            if (x > 0 && x + swatchWidth() + measure.applyAsDouble(text) > room) {
                x = 0;
                row++;
            }
            x = add(group, text, x, row) + em;
        }
    }

    private void stack(List<Group> listed, int columns) {
        int rows = Math.ceilDiv(listed.size(), columns);
        double x = 0;
        double right = 0;
        for (int i = 0; i < listed.size(); i++) {
            x = i > 0 && i % rows == 0 ? right + em : x;
            String text = shortened(listed.get(i).label, room - swatchWidth());
            right = Math.max(right, add(listed.get(i), text, x, i % rows + (ramp.isPresent() ? 1 : 0)));
        }
    }

    /** Returns where the entry ends. */
    private double add(Group group, String text, double x, int row) {
        entries.add(new Entry(List.copyOf(groups.getOrDefault(group, List.of())), text, x, row));
        double end = x + swatchWidth() + measure.applyAsDouble(text);
        width = Math.max(width, end);
        return end;
    }

    /** Cuts the middle out, since the names of a series of files often differ only at their ends. */
    private String shortened(String text, double most) {
        double full = measure.applyAsDouble(text);
        int[] letters = text.codePoints().toArray();
        String shown = text;
        for (int kept = (int) (letters.length * Math.min(1, most / full));
                kept >= 0 && measure.applyAsDouble(shown) > most;
                kept--) {
            int head = kept / 2;
            shown = new String(letters, 0, head) + "…" + new String(letters, letters.length - kept + head, kept - head);
        }
        cut |= !shown.equals(text);
        return shown;
    }

    /** Whether a label was too long, and has lost its middle. */
    public boolean isCut() {
        return cut;
    }

    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    public Optional<Ramp> ramp() {
        return ramp;
    }

    /** The room for a swatch and the gap after it. */
    public double swatchWidth() {
        return 2 * em;
    }

    /** Between a swatch or a ramp and its text. */
    public double gap() {
        return 0.45 * em;
    }

    public double width() {
        return width;
    }

    /** None if there is nothing to explain. */
    public int rows() {
        return entries.stream().mapToInt(entry -> entry.row + 1).max().orElse(ramp.isPresent() ? 1 : 0);
    }
}
