package org.argand.instruments.internal.journal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.core.instrument.Point;
import org.argand.core.instrument.Sample;

/**
 * What a journal's lines add up to. A running measurement builds it from the very lines that it writes, so the file and
 * the result cannot differ.
 */
public final class Recording {
    static final String SIGNATURE = "argand-journal";
    static final String VERSION = "1";

    /** Starts the remark of an invalid point whose fault holds for its whole sweep. */
    static final String WHOLE_SWEEP = "somewhere in the sweep: ";

    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    /**
     * Who measured what.
     *
     * @param instrument the preset's name or the driver's id
     * @param plan a checksum of the steps
     */
    public record Header(
            Instant started, String instrument, String driver, String identity, boolean simulated, String plan) {}

    private final List<Header> headers = new ArrayList<>();
    private final List<StepAttempt> takes = new ArrayList<>();
    private long length;

    /** Reads all whole lines. A last line without its end was cut off by a crash, and is passed over. */
    static Recording read(InputStream in) throws IOException {
        Recording recording = new Recording();
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int number = 0;
        for (int b = in.read(); b >= 0; b = in.read()) {
            if (b != '\n') {
                line.write(b);
                continue;
            }
            number++;
            String text = line.toString(StandardCharsets.UTF_8).replace("\r", "");
            if (number == 1 && !text.equals(SIGNATURE + "\t" + VERSION)) {
                throw new InputException(
                        text.startsWith(SIGNATURE) ? "this journal needs a newer Argand" : "this is not a journal");
            }
            try {
                recording.add(text);
            } catch (IllegalArgumentException
                    | IndexOutOfBoundsException
                    | NoSuchElementException
                    | DateTimeParseException e) {
                throw new InputException("line " + number + " is damaged; delete it in a copy to read the rest", e);
            }
            recording.length += line.size() + 1;
            line.reset();
        }
        return recording;
    }

    /** Joins fields with tabs. Tabs and line ends inside text become spaces. */
    static String line(Object... fields) {
        return Arrays.stream(fields)
                .map(field -> field instanceof Enum<?> constant
                        ? constant.name().toLowerCase(Locale.ROOT)
                        : CONTROL.matcher(field.toString()).replaceAll(" "))
                .collect(Collectors.joining("\t"));
    }

    void add(String line) {
        String[] f = line.split("\t", -1);
        switch (f[0]) {
            case SIGNATURE, "" -> {}
            case "run" ->
                headers.add(new Header(Instant.parse(f[1]), f[2], f[3], f[4], f[5].equals("simulated"), f[6]));
            case "begin" -> {
                header();
                takes.add(new StepAttempt(
                        Integer.parseInt(f[1]), constant(StepAttempt.Kind.class, f[2]), Double.parseDouble(f[3])));
            }
            default -> addTo(takes.getLast(), f);
        }
    }

    private static void addTo(StepAttempt take, String[] f) {
        switch (f[0]) {
            case "number" -> take.conditions = take.conditions.with(f[1], Double.parseDouble(f[2]), new Unit(f[3]));
            case "text" -> take.conditions = take.conditions.with(f[1], f[2]);
            case "note" -> take.notices.add(new Notice(constant(Notice.Level.class, f[1]), f[2]));
            case "point" -> {
                take.lastS = Double.parseDouble(f[1]);
                take.readings.add(new StepAttempt.Reading(take.lastS, point(f)));
            }
            case "sample" -> {
                Sample sample =
                        new Sample(Double.parseDouble(f[1]), Double.parseDouble(f[2]), Double.parseDouble(f[3]));
                take.lastS = take.startS() + sample.timeS();
                take.samples.add(sample);
            }
            case "end" -> {
                take.lastS = Double.parseDouble(f[1]);
                take.complete = true;
            }
            default -> throw new IllegalArgumentException(f[0]);
        }
    }

    private static Point point(String[] f) {
        Point point = Point.of(
                        Double.parseDouble(f[2]), new Complex(Double.parseDouble(f[3]), Double.parseDouble(f[4])))
                .withDcResponse(Double.parseDouble(f[5]))
                .withRange(f[6]);
        return switch (constant(Point.Quality.class, f[7])) {
            case GOOD -> point;
            case DOUBTFUL -> point.doubtful(f[8]);
            case INVALID -> point.invalid(f[8]);
        };
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String name) {
        return Enum.valueOf(type, name.toUpperCase(Locale.ROOT));
    }

    /** The bytes of the whole lines that were read. */
    long length() {
        return length;
    }

    /** Whether no instrument has answered yet. */
    public boolean isEmpty() {
        return headers.isEmpty();
    }

    /** The first start's header. Each resumption has one too. */
    public Header header() {
        return headers.getFirst();
    }

    public List<StepAttempt> takes() {
        return Collections.unmodifiableList(takes);
    }

    /** The time of the last thing recorded. */
    public double lastS() {
        return takes.isEmpty() ? 0 : takes.getLast().lastS;
    }

    /** The number of points and samples. */
    public int size() {
        return takes.stream().mapToInt(StepAttempt::size).sum();
    }
}
