package org.argand.drivers.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Capabilities.Feature;
import org.argand.core.instrument.Clock;
import org.argand.core.instrument.Connection;
import org.argand.core.instrument.Control;
import org.argand.core.instrument.Driver;
import org.argand.core.instrument.Instrument;
import org.argand.core.instrument.Link;
import org.argand.core.instrument.Point;
import org.argand.core.instrument.Port;
import org.argand.core.instrument.Sample;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;

/**
 * Zahner's Zennium potentiostats, through the Remote2 interface of the maker's Term program, point by point. The ranges
 * declared here are outer bounds; the instrument refuses what its own model cannot do.
 */
public final class Zennium implements Driver {
    private static final Setting<Integer> PERIODS = Setting.integer("periods", "Periods averaged in each point")
            .between(1, 100)
            .byDefault("3");
    private static final Setting<Double> REGISTER_WAIT = Setting.number(
                    "register_wait", Unit.SECOND, "The time that Term gets to accept the connection")
            .between(0, 60)
            .byDefault("0.8")
            .labelled("Wait for Term");
    private static final String NAME = "ScriptRemote";
    private static final int SCRIPT = 2;
    private static final int LEAVE = 4;
    private static final int TERM = 128;
    private static final int HEADER_BYTES = 3;
    private static final int[] OLDEST_THALES = {5, 9, 3};

    /** Thales may need this long to leave whatever it is doing. */
    private static final double ENTERING_S = 20;

    @Override
    public List<Setting<?>> settings() {
        return List.of(PERIODS, REGISTER_WAIT);
    }

    @Override
    public Capabilities capabilities(Settings settings) {
        return Capabilities.frequencies(1e-5, 12e6)
                .amplitudes("10 uV peak", "6 V peak")
                .amplitudes("1 nA peak", "4 A peak")
                .bias(Control.VOLTAGE, -15, 15)
                .bias(Control.CURRENT, -4, 4)
                .pointTime(1, settings.get(PERIODS) + 1)
                .with(Feature.OPEN_CIRCUIT_VOLTAGE)
                .with(Feature.CURRENT_STEPS)
                .notice(Notice.info("The Zennium's amplitude is taken to be peak, which is unconfirmed."))
                .build();
    }

    @Override
    public Instrument connect(Connection connection) {
        Link link = connection.open(Port.tcp(260));
        Settings settings = connection.settings();
        connection.clock().sleep(settings.get(REGISTER_WAIT) / 2);
        link.write(ByteBuffer.allocate(8 + NAME.length())
                .putShort((short) NAME.length())
                .putShort((short) 0x12d0)
                .putInt(-1)
                .put(NAME.getBytes(StandardCharsets.US_ASCII))
                .array());
        connection.clock().sleep(settings.get(REGISTER_WAIT));
        return new Remote(link, connection.clock(), capabilities(settings), settings.get(PERIODS));
    }

    private static final class Remote implements Instrument {
        private final Link link;
        private final Clock clock;
        private final Capabilities capabilities;
        private final int periods;
        private final String identity;
        private Amplitude amplitude = new Amplitude(Control.VOLTAGE, 0.01);
        /** Commands that have not been answered, and how long the oldest should take. */
        private int unanswered;

        private double busyS;

        Remote(Link link, Clock clock, Capabilities capabilities, int periods) {
            this.link = link;
            this.clock = clock;
            this.capabilities = capabilities;
            this.periods = periods;
            requireVersion(tellTerm("3," + NAME + ",7", 1));
            tellTerm("3," + NAME + ",0,OFF", ENTERING_S);
            tellTerm("2," + NAME, ENTERING_S);
            String reply = command("DEVINF");
            String[] fields = reply.split(";");
            if (fields.length < 4) {
                throw link.unexpected(reply, "a name and a serial number");
            }
            identity = "Zahner " + fields[2] + " " + fields[3];
        }

        /** The maker's development builds have no number. */
        private static void requireVersion(String reply) {
            Matcher version = Pattern.compile("\\d{1,6}\\.\\d{1,6}\\.\\d{1,6}").matcher(reply);
            if (version.find()
                    && Arrays.compare(
                                    Stream.of(version.group().split("\\."))
                                            .mapToInt(Integer::parseInt)
                                            .toArray(),
                                    OLDEST_THALES)
                            < 0) {
                throw new InputException(
                        "Thales " + version.group() + " is too old for remote control; update it to 5.9.3 or later");
            }
        }

        @Override
        public String identity() {
            return identity;
        }

        @Override
        public void apply(Amplitude sine, double bias) {
            amplitude = sine;
            command("Nw=" + periods);
            switchOn(sine.control(), bias);
        }

        private void switchOn(Control control, double level) {
            command(control == Control.VOLTAGE ? "Gal=0:GAL=0" : "Gal=-1:GAL=1");
            command((control == Control.VOLTAGE ? "Pset=" : "Cset=") + Link.decimal(level));
            command("Pot=-1");
            current(); // reading the current sets its range
        }

        @Override
        public void measure(Sweep sweep, Consumer<Point> points) {
            current(); // it may have changed while the sample settled
            for (double frequencyHz : sweep.frequenciesHz()) {
                command("Frq=" + Link.decimal(frequencyHz));
                command("Ampl=" + Link.decimal(amplitude.peak() * 1000)); // in mV or mA
                points.accept(link.finish(() -> point(frequencyHz)));
            }
        }

        /** A running point cannot be aborted, so a stop waits for it and keeps it. */
        private Point point(double frequencyHz) {
            busyS = capabilities.seconds(frequencyHz);
            double[] z = values("IMPEDANCE", "impedance=", 2);
            command("Ampl=0");
            double dc = amplitude.control() == Control.VOLTAGE ? current() : openCircuitVoltage();
            return Point.of(frequencyHz, new Complex(z[0], z[1])).withDcResponse(dc);
        }

        /** With the cell on, this is the voltage under load. */
        @Override
        public double openCircuitVoltage() {
            return values("POTENTIAL", "potential=", 1)[0];
        }

        private double current() {
            return values("CURRENT", "current=", 1)[0];
        }

        @Override
        public void holdCurrent(double currentA, double durationS, double intervalS, Consumer<Sample> samples) {
            switchOn(Control.CURRENT, currentA);
            clock.poll(durationS, intervalS, timeS -> {
                double voltageV = openCircuitVoltage();
                samples.accept(new Sample(timeS, current(), voltageV));
            });
        }

        /** A running point cannot be aborted: the command waits behind it. */
        @Override
        public void makeSafe() {
            command("Pot=0");
            command("Ampl=0");
        }

        @Override
        public void close() {
            tellTerm("3," + NAME + ",0,RS", 1);
            write(LEAVE, "\u00ff\u00ff");
        }

        private double[] values(String query, String prefix, int count) {
            String reply = command(query);
            if (!reply.startsWith(prefix)) {
                throw link.unexpected(reply, prefix);
            }
            return link.numbers(reply.substring(prefix.length()).replaceFirst("[VA]$", ""), count);
        }

        private String command(String text) {
            write(SCRIPT, "1:" + text + ":");
            unanswered++;
            String reply = link.within(busyS, () -> {
                String last = "";
                for (; unanswered > 0; unanswered--) {
                    last = read(SCRIPT);
                }
                return last;
            });
            busyS = 0;
            if (!reply.matches("[ -~]*\r")) {
                throw link.unexpected(reply, "a reply to " + text);
            }
            if (reply.contains("ERROR")) {
                throw new InputException("the instrument answers " + text + " with " + reply.strip()
                        + (reply.contains(";100;") ? "; choose a value within its range" : "; see the Remote2 manual"));
            }
            return reply.strip();
        }

        private String tellTerm(String text, double expectedS) {
            write(TERM, text);
            return link.within(expectedS, () -> read(TERM));
        }

        private void write(int type, String payload) {
            link.write(ByteBuffer.allocate(HEADER_BYTES + payload.length())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putShort((short) payload.length())
                    .put((byte) type)
                    .put(payload.getBytes(StandardCharsets.ISO_8859_1))
                    .array());
        }

        /** The next frame of a type; others come in between. */
        private String read(int type) {
            while (true) {
                byte[] header = link.peek(HEADER_BYTES);
                int length = header[0] & 0xff | (header[1] & 0xff) << 8;
                byte[] frame = link.read(HEADER_BYTES + length);
                if ((header[2] & 0xff) == type) {
                    return new String(frame, HEADER_BYTES, length, StandardCharsets.ISO_8859_1);
                }
            }
        }
    }
}
