package org.argand.testkit;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.argand.core.InputException;
import org.argand.core.catalog.Catalog;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Clock;
import org.argand.core.instrument.Connection;
import org.argand.core.instrument.Driver;
import org.argand.core.instrument.Instrument;
import org.argand.core.instrument.Link;
import org.argand.core.instrument.Port;
import org.argand.core.instrument.Transport;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;

/** Stands between a driver and its link, and lets the link fail for good after some bytes of the replies. */
final class FaultyConnection implements Driver {
    /** What goes wrong. */
    enum Fault {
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

    private final Driver driver;
    private final Fault fault;
    private final int soundBytes;
    private boolean failed;
    private int bytesRead;

    private FaultyConnection(Driver driver, Fault fault, int soundBytes, boolean failed) {
        this.driver = driver;
        this.fault = fault;
        this.soundBytes = soundBytes;
        this.failed = failed;
    }

    static FaultyConnection after(int soundBytes, Driver driver, Fault fault) {
        return new FaultyConnection(driver, fault, soundBytes, false);
    }

    /** Faulty from the start: nothing that the driver sends reaches the script. */
    static FaultyConnection deaf(Driver driver, Fault fault) {
        return new FaultyConnection(driver, fault, 0, true);
    }

    int bytesRead() {
        return bytesRead;
    }

    @Override
    public List<Setting<?>> settings() {
        return driver.settings();
    }

    @Override
    public Capabilities capabilities(Settings settings) {
        return driver.capabilities(settings);
    }

    @Override
    public Instrument connect(Connection sound) {
        return driver.connect(new Connection() {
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
        });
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
