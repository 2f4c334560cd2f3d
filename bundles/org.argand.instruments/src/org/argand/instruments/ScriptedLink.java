package org.argand.instruments;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.argand.core.InputException;
import org.argand.core.catalog.Catalog;
import org.argand.core.instrument.Clock;
import org.argand.core.instrument.Connection;
import org.argand.core.instrument.Driver;
import org.argand.core.instrument.Instrument;
import org.argand.core.instrument.Link;
import org.argand.core.instrument.Port;
import org.argand.core.instrument.Transport;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Context;
import org.argand.instruments.internal.link.Transcript;

/**
 * An instrument played from a script, so that a driver's test reads as the conversation. It needs no test framework: a
 * departure from the script is an {@link AssertionError}, and so is anything left over on closing. Replies arrive a byte
 * at a time, and waiting takes no time.
 *
 * <pre>{@code
 * try (ScriptedLink wire = new ScriptedLink()
 *         .asks("*IDN?", "ACME,LCR1,7,1.0")
 *         .sends("FREQ 1000")
 *         .asks("FETC?", "50,-36")) {
 *     List<Point> points = new ArrayList<>();
 *     wire.connect(new LcrMeter()).measure(new Sweep(1000, 1000, 1), points::add);
 *     assertEquals(new Complex(50, -36), points.getFirst().impedance());
 * }
 * }</pre>
 */
public final class ScriptedLink implements AutoCloseable {
    private enum Turn {
        SEND,
        REPLY,
        TIME_OUT,
        DROP,
        CANCEL
    }

    /** The bytes that are still to pass, a character for each. */
    private record Exchange(Turn turn, String bytes) {
        @Override
        public String toString() {
            return turn + (bytes.isEmpty() ? "" : " " + show(bytes));
        }
    }

    private final Deque<Exchange> script = new ArrayDeque<>();
    private final Deque<Byte> replied = new ArrayDeque<>();
    private String commandEnd = "\n";
    private String replyEnd = "\n";

    /** Sets what ends the commands and the replies that are added from here on. Both are LF at first. */
    public ScriptedLink endingWith(String commandTerminator, String replyTerminator) {
        commandEnd = commandTerminator;
        replyEnd = replyTerminator;
        return this;
    }

    /** The driver must send these commands. */
    public ScriptedLink sends(String... commands) {
        Arrays.stream(commands).forEach(command -> add(Turn.SEND, command + commandEnd));
        return this;
    }

    /** The instrument sends these lines. */
    public ScriptedLink replies(String... lines) {
        Arrays.stream(lines).forEach(line -> add(Turn.REPLY, line + replyEnd));
        return this;
    }

    /** The driver must send a query, and gets these lines. */
    public ScriptedLink asks(String query, String... lines) {
        return sends(query).replies(lines);
    }

    /** The driver must send these bytes, written like {@code "B8 01 00 B8"}. */
    public ScriptedLink sendsHex(String bytes) {
        return add(Turn.SEND, fromHex(bytes));
    }

    public ScriptedLink repliesHex(String bytes) {
        return add(Turn.REPLY, fromHex(bytes));
    }

    /** The reply that the driver waits for here does not come in time. */
    public ScriptedLink timesOut() {
        return add(Turn.TIME_OUT, "");
    }

    /** The link is lost while the driver waits for a reply here. */
    public ScriptedLink drops() {
        return add(Turn.DROP, "");
    }

    /** The user stops the measurement while the driver waits for a reply here. */
    public ScriptedLink cancels() {
        return add(Turn.CANCEL, "");
    }

    private ScriptedLink add(Turn turn, String bytes) {
        if (!bytes.isEmpty() || turn != Turn.SEND && turn != Turn.REPLY) {
            script.add(new Exchange(turn, bytes));
        }
        return this;
    }

    private static String fromHex(String bytes) {
        return new String(HexFormat.of().parseHex(bytes.replaceAll("\\s", "")), StandardCharsets.ISO_8859_1);
    }

    private static String show(String bytes) {
        return Transcript.show(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Connects a driver to the script, with its settings written as {@code key=value}. */
    public Instrument connect(Driver driver, String... settings) {
        return driver.connect(connection(driver.settings(), settings));
    }

    /** A connection to the script for any driver, such as a device's, that declares these settings. */
    public Connection connection(List<Setting<?>> declared, String... settings) {
        Map<String, String> given = new LinkedHashMap<>();
        for (String setting : settings) {
            List<String> pair = List.of(setting.split("=", 2));
            given.put(pair.getFirst(), pair.size() == 2 ? pair.getLast() : "true");
        }
        return new Scripted(Settings.of(declared, given));
    }

    /** Fails if some of the script has not happened. */
    @Override
    public void close() {
        if (!script.isEmpty()) {
            throw new AssertionError("the script still has " + script);
        }
    }

    /** Moves the replies that are due onto the wire, where they stay until they are read. */
    private void deliver() {
        while (!script.isEmpty() && script.getFirst().turn == Turn.REPLY) {
            script.removeFirst().bytes.chars().forEach(c -> replied.add((byte) c));
        }
    }

    private final class Scripted implements Connection, Transport, Clock {
        private final Settings settings;
        private double timeS;

        Scripted(Settings settings) {
            this.settings = settings;
        }

        @Override
        public void write(byte[] bytes) {
            String rest = new String(bytes, StandardCharsets.ISO_8859_1);
            while (!rest.isEmpty()) {
                deliver();
                Exchange next = script.peekFirst();
                int common = next == null ? 0 : Math.min(rest.length(), next.bytes.length());
                if (next == null || next.turn != Turn.SEND || !next.bytes.regionMatches(0, rest, 0, common)) {
                    throw new AssertionError("the driver sent " + show(rest) + ", but the script has "
                            + (next == null ? "ended" : next));
                }
                script.removeFirst();
                if (common < next.bytes.length()) {
                    script.addFirst(new Exchange(Turn.SEND, next.bytes.substring(common)));
                }
                rest = rest.substring(common);
            }
        }

        @Override
        public int read(byte[] buffer) {
            deliver();
            if (!replied.isEmpty()) {
                buffer[0] = replied.removeFirst();
                return 1;
            }
            if (script.isEmpty() || script.getFirst().turn == Turn.SEND) {
                throw new AssertionError("the driver waits for a reply, but the script has "
                        + (script.isEmpty() ? "ended" : script.getFirst()));
            }
            return switch (script.removeFirst().turn) {
                case TIME_OUT -> throw new InputException("no proper reply in time");
                case CANCEL -> throw new CancellationException("cancelled");
                default -> -1;
            };
        }

        @Override
        public void close() {}

        @Override
        public Link open(Port defaults) {
            return new Link(this, defaults, Double.POSITIVE_INFINITY, () -> false);
        }

        @Override
        public String address() {
            return "script";
        }

        @Override
        public Settings settings() {
            return settings;
        }

        @Override
        public Catalog catalog() {
            return Catalog.fromClassPath();
        }

        @Override
        public long seed() {
            return Context.DEFAULT_SEED;
        }

        @Override
        public Clock clock() {
            return this;
        }

        @Override
        public double seconds() {
            return timeS;
        }

        @Override
        public void sleep(double seconds) {
            timeS += Math.max(0, seconds);
        }
    }
}
