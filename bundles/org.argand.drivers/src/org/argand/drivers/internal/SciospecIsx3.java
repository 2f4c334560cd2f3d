package org.argand.drivers.internal;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Connection;
import org.argand.core.instrument.Control;
import org.argand.core.instrument.Driver;
import org.argand.core.instrument.Instrument;
import org.argand.core.instrument.Link;
import org.argand.core.instrument.Point;
import org.argand.core.instrument.Port;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.drivers.internal.SciospecFrames.Frame;
import org.argand.drivers.internal.SciospecFrames.Reply;

/** The Sciospec ISX-3 and ISX-3mini, on their main port and without bias. Their amplitudes are peak. */
public final class SciospecIsx3 implements Driver {
    private static final List<String> RANGES = List.of("auto", "10mA", "100uA", "1uA", "10nA");
    private static final Setting<Integer> ELECTRODES = Setting.integer("electrodes", "How many are connected")
            .between(2, 4)
            .byDefault("4");
    private static final Setting<String> RANGE = Setting.choice("range", RANGES, "The current range")
            .byDefault("auto")
            .labelled("Current range")
            .choicesLabelled("Automatic", "10 mA", "100 µA", "1 µA", "10 nA");
    private static final Setting<Double> PRECISION = Setting.number("precision", Unit.NONE, "From 0 (fast) to 10")
            .between(0, 10)
            .byDefault("1");
    private static final Setting<String> REVISION = Setting.choice(
                    "manual_revision",
                    List.of("96", "123"),
                    "The manual that describes the firmware's front-end command")
            .byDefault("123");

    private static final int FRONT_END = 0xb0;
    private static final int SETUP = 0xb6;
    private static final int GET_SETUP = 0xb7;
    private static final int MEASURE = 0xb8;
    private static final int IDENTITY = 0xd1;
    private static final int OVERCURRENT = 0x90;
    private static final int OVERVOLTAGE = 0x91;

    @Override
    public List<Setting<?>> settings() {
        return List.of(ELECTRODES, RANGE, PRECISION, REVISION);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        if (settings.get(REVISION).equals("96") && settings.get(RANGE).equals("auto")) {
            throw new UsageException("the firmware of manual revision 96 has no automatic range; set range");
        }
    }

    @Override
    public Capabilities capabilities(Settings settings) {
        // The times follow the graph "Measurement Time over Precision Parameter" in the maker's manual.
        double precision = settings.get(PRECISION);
        return Capabilities.frequencies(0.1, 10e6)
                .maxPoints(2048)
                .amplitudes("10 mV peak", "1 V peak")
                .amplitudes("100 uA peak", "10 mA peak")
                .pointTime(0.002 + 0.003 * precision, 10 + 200 * Math.pow(precision, 1.6))
                .longestPoint(12 + 3.3 * precision)
                .build();
    }

    @Override
    public Instrument connect(Connection connection) {
        return new Analyser(
                connection.open(Port.tcp(5000)), connection.settings(), capabilities(connection.settings()));
    }

    private static byte[] bytes(int... values) {
        ByteBuffer buffer = ByteBuffer.allocate(values.length);
        for (int value : values) {
            buffer.put((byte) value);
        }
        return buffer.array();
    }

    private static final class Analyser implements Instrument {
        private final Link link;
        private final SciospecFrames frames;
        private final Settings settings;
        private final Capabilities capabilities;
        private final String identity;
        private Amplitude amplitude = new Amplitude(Control.VOLTAGE, 0.01);
        private boolean running;

        Analyser(Link link, Settings settings, Capabilities capabilities) {
            this.link = link;
            this.settings = settings;
            this.capabilities = capabilities;
            frames = new SciospecFrames(link);
            stop();
            identity = frames.command(IDENTITY).stream()
                    .filter(frame -> frame.tag() == IDENTITY && frame.data().limit() >= 5)
                    .map(frame -> "Sciospec type " + (int) frame.data().getChar(1) + ", serial "
                            + (int) frame.data().getChar(3))
                    .findFirst()
                    .orElseThrow(() -> link.unexpected("", "an identity"));
        }

        @Override
        public String identity() {
            return identity;
        }

        @Override
        public void apply(Amplitude sine, double bias) {
            amplitude = sine;
            int electrodes = settings.get(ELECTRODES);
            int mode = new int[] {1, 3, 2}[electrodes - 2];
            int range = new int[] {0, 1, 2, 4, 6}[RANGES.indexOf(settings.get(RANGE))];
            frames.command(FRONT_END, bytes(0xff, 0xff, 0xff));
            if (settings.get(REVISION).equals("96")) {
                frames.command(FRONT_END, bytes(mode, 1, range));
                return;
            }
            ByteBuffer data = ByteBuffer.allocate(3 + 3 * electrodes).put(bytes(mode, range, 1));
            while (data.hasRemaining()) {
                data.put(bytes(1, 0, 0)); // the main port, channel 0
            }
            frames.command(FRONT_END, data.array());
        }

        @Override
        public void measure(Sweep sweep, Consumer<Point> points) {
            List<Double> frequencies = setUp(sweep.frequenciesHz());
            running = true;
            Deque<Frame> early = new ArrayDeque<>(frames.command(MEASURE, bytes(1, 0, 1)));
            List<String> faults = new ArrayList<>();
            try {
                stream(frequencies, early, faults, points);
            } catch (CancellationException stop) {
                early.addAll(link.finish(this::stop));
                early.forEach(frame -> noteFault(frame, faults));
                Instrument.handOverAll(
                        early.stream().filter(frame -> frame.tag() == MEASURE).toList(),
                        frame -> points.accept(marked(point(frame.data(), frequencies, 0), faults)));
                throw stop;
            }
        }

        private Point point(ByteBuffer data, List<Double> frequencies, int firstIndex) {
            int index = data.limit() == 10 ? data.getChar(0) : -1;
            if (index < firstIndex || index >= frequencies.size()) {
                throw new InputException(
                        "the instrument sent a point of an unknown layout or out of turn; switch off its time stamps and range reports");
            }
            return Point.of(frequencies.get(index), new Complex(data.getFloat(2), data.getFloat(6)))
                    .withRange(settings.get(RANGE).equals("auto") ? "" : settings.get(RANGE));
        }

        private void stream(List<Double> frequencies, Deque<Frame> early, List<String> faults, Consumer<Point> points) {
            for (int next = 0; next < frequencies.size(); ) {
                ByteBuffer data =
                        link.within(capabilities.seconds(frequencies.get(next)), () -> nextPoint(early, faults));
                Point point = point(data, frequencies, next);
                next = data.getChar(0) + 1;
                if (next < frequencies.size()) {
                    points.accept(marked(point, faults));
                } else {
                    handOverLast(point, early, faults, points);
                }
            }
        }

        /** An overload may be announced after the last point, so the reply to one more command is awaited first. */
        private void handOverLast(Point point, Deque<Frame> early, List<String> faults, Consumer<Point> points) {
            running = false;
            try {
                early.addAll(link.finish(this::stop));
                early.forEach(frame -> noteFault(frame, faults));
            } catch (InputException e) {
                points.accept(marked(point, faults).doubtful("the link failed before an overload could be ruled out"));
                throw e;
            }
            points.accept(marked(point, faults));
        }

        /** The instrument ties an overload to the data set, and to no point. */
        private static Point marked(Point point, List<String> faults) {
            return faults.isEmpty() ? point : point.voidingSweep(faults.getFirst());
        }

        private static void noteFault(Frame frame, List<String> faults) {
            if (frame.status() == OVERCURRENT || frame.status() == OVERVOLTAGE) {
                faults.add(frame.status() == OVERCURRENT ? "current overload" : "voltage overload");
            }
        }

        /** Waits for a point, and notes the faults that are announced before it. */
        private ByteBuffer nextPoint(Deque<Frame> early, List<String> faults) {
            while (true) {
                Frame frame = early.isEmpty() ? frames.read() : early.removeFirst();
                if (frame.tag() == MEASURE) {
                    return frame.data();
                }
                noteFault(frame, faults);
            }
        }

        /** Sends the points, and returns the frequencies that the instrument made of them: in steps of 0.12 Hz, perhaps without repeats. */
        private List<Double> setUp(double[] wantedHz) {
            frames.command(SETUP, bytes(1));
            byte[] drive = amplitude.control() == Control.CURRENT ? bytes(3, 0, 0, 0, 2) : bytes();
            for (double frequencyHz : wantedHz) {
                frames.command(
                        SETUP,
                        ByteBuffer.allocate(13 + drive.length)
                                .put((byte) 2)
                                .putFloat((float) frequencyHz)
                                .putFloat(settings.get(PRECISION).floatValue())
                                .putFloat((float) amplitude.peak())
                                .put(drive)
                                .array());
            }
            List<Double> actual = new ArrayList<>();
            for (Frame frame : frames.command(GET_SETUP, bytes(4))) {
                for (int at = 1;
                        frame.tag() == GET_SETUP
                                && at + Float.BYTES <= frame.data().limit();
                        at += Float.BYTES) {
                    actual.add((double) frame.data().getFloat(at));
                }
            }
            if (actual.isEmpty() || actual.size() > wantedHz.length) {
                throw link.unexpected(actual.size() + " frequencies", String.valueOf(wantedHz.length));
            }
            return actual;
        }

        /** An idle instrument may decline to stop. Returns the frames that were still on their way. */
        private List<Frame> stop() {
            Reply reply = frames.attempt(MEASURE, bytes(0));
            if (reply.code() != SciospecFrames.DONE && (running || reply.code() != SciospecFrames.NOT_EXECUTED)) {
                throw SciospecFrames.refused(MEASURE, reply);
            }
            running = false;
            return reply.frames();
        }

        /** An instrument that does not know the bias command has no bias. */
        @Override
        public void makeSafe() {
            stop();
            Reply reply = frames.attempt(SETUP, bytes(0x30, 0));
            if (reply.code() != SciospecFrames.DONE && reply.code() != SciospecFrames.UNKNOWN) {
                throw SciospecFrames.refused(SETUP, reply);
            }
        }
    }
}
