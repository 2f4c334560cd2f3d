package org.argand.testkit;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.argand.core.InputException;
import org.argand.core.catalog.Catalog;
import org.argand.core.instrument.Clock;
import org.argand.core.instrument.Connection;
import org.argand.core.instrument.Link;
import org.argand.core.instrument.Port;
import org.argand.core.instrument.Transport;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.instruments.ScriptedLink;

/** Stands between a driver and its link, and lets the link fail for good after some bytes of the replies. */
final class FaultyConnection {
    /** What goes wrong. */
    private enum Fault {
        SILENCE,
        LOST_LINK,
        CANCELLATION,
        /** Something else answers, for a while. */
        NONSENSE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private static final byte[] OTHER =
            "OTHER MAKER,TOASTER,0,1.0\r\n".repeat(50).getBytes(StandardCharsets.US_ASCII);

    private final Fault fault;
    private final int soundBytes;
    private boolean failed;
    private int bytesRead;

    private FaultyConnection(Fault fault, int soundBytes, boolean failed) {
        this.fault = fault;
        this.soundBytes = soundBytes;
        this.failed = failed;
    }

    /** Requires that connecting to a silent address, a closed link or something else ends in a plain message. */
    static void refusesStrangers(Consumer<Connection> connect, List<Setting<?>> declared, String... settings) {
        for (Fault fault : List.of(Fault.SILENCE, Fault.LOST_LINK, Fault.NONSENSE)) {
            // Faulty from the start: nothing that the driver sends reaches the script.
            try (ScriptedLink empty = new ScriptedLink()) {
                Connection deaf = new FaultyConnection(fault, 0, true).around(empty.connection(declared, settings));
                fails("connecting, with " + fault + ",", fault, () -> connect.accept(deaf));
            }
        }
    }

    /**
     * Requires that a conversation lets a fault through, at whichever byte of the replies it comes.
     *
     * @param sound makes a connection to the script afresh
     * @param after is told each fault once the conversation has ended in it
     */
    static void atEveryByte(Supplier<Connection> sound, Consumer<Connection> conversation, Consumer<String> after) {
        FaultyConnection counter = new FaultyConnection(Fault.SILENCE, Integer.MAX_VALUE, false);
        conversation.accept(counter.around(sound.get()));
        for (int bytes = 0; bytes < counter.bytesRead; bytes++) {
            for (Fault fault : List.of(Fault.SILENCE, Fault.LOST_LINK, Fault.CANCELLATION)) {
                Connection faulty = new FaultyConnection(fault, bytes, false).around(sound.get());
                String what = fault + " after " + bytes + " bytes of the replies";
                fails(what, fault, () -> conversation.accept(faulty));
                after.accept(what);
            }
        }
    }

    private static void fails(String what, Fault fault, Runnable work) {
        Class<?> expected = fault == Fault.CANCELLATION ? CancellationException.class : InputException.class;
        try {
            work.run();
        } catch (RuntimeException e) {
            if (expected.isInstance(e)) {
                return;
            }
            throw new AssertionError(what + " gives " + e + " instead of " + expected.getSimpleName(), e);
        }
        throw new AssertionError(what + " goes unnoticed");
    }

    private Connection around(Connection sound) {
        return new Connection() {
            @Override
            public Link open(Port defaults) {
                return new Link(new Wire(sound.open(defaults)), defaults, Double.POSITIVE_INFINITY, () -> false);
            }

            @Override
            public String address() {
                return sound.address();
            }

            @Override
            public Settings settings() {
                return sound.settings();
            }

            @Override
            public Catalog catalog() {
                return sound.catalog();
            }

            @Override
            public long seed() {
                return sound.seed();
            }

            @Override
            public Clock clock() {
                return sound.clock();
            }
        };
    }

    private final class Wire implements Transport {
        private final Link sound;

        Wire(Link sound) {
            this.sound = sound;
        }

        @Override
        public void write(byte[] bytes) {
            if (!failed) {
                sound.write(bytes);
            }
        }

        @Override
        public int read(byte[] buffer) {
            failed |= bytesRead >= soundBytes;
            if (!failed || fault == Fault.NONSENSE && bytesRead < OTHER.length) {
                buffer[0] = failed ? OTHER[bytesRead] : sound.read(1)[0];
                bytesRead++;
                return 1;
            }
            return switch (fault) {
                case LOST_LINK -> -1;
                case CANCELLATION -> throw new CancellationException("cancelled");
                case SILENCE, NONSENSE -> throw new InputException("no proper reply in time");
            };
        }

        @Override
        public void close() {}
    }
}
