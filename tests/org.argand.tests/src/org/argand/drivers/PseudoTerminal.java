package org.argand.drivers;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** The instrument's end of a Linux pseudo-terminal. The other end is a serial port like any other. */
final class PseudoTerminal implements AutoCloseable {
    private static final int READ_WRITE_NO_CONTROL = 0x102;
    private static final int POLL_IN = 1;

    /** The C library. */
    public interface C extends Library {
        int open(String path, int flags);

        int unlockpt(int descriptor);

        String ptsname(int descriptor);

        int poll(int[] descriptorAndEvents, NativeLong count, int millis);

        NativeLong read(int descriptor, byte[] buffer, NativeLong count);

        NativeLong write(int descriptor, byte[] buffer, NativeLong count);

        int close(int descriptor);
    }

    private final C c = Native.load("c", C.class);
    private final int master = c.open("/dev/ptmx", READ_WRITE_NO_CONTROL);
    private final String path;
    private volatile boolean closed;

    PseudoTerminal() {
        if (master < 0 || c.unlockpt(master) != 0) {
            throw new IllegalStateException("no pseudo-terminal");
        }
        path = c.ptsname(master);
    }

    String path() {
        return path;
    }

    /** The second int of a pollfd holds the wanted events in its low half, and those that came in its high half. */
    private synchronized int events(int millis) {
        int[] entry = {master, POLL_IN};
        return !closed && c.poll(entry, new NativeLong(1), millis) > 0 ? entry[1] >>> 16 : 0;
    }

    InputStream input() {
        return new InputStream() {
            @Override
            public int available() {
                return events(0) & POLL_IN;
            }

            @Override
            public int read() {
                byte[] one = new byte[1];
                while (!closed) {
                    if (events(10) != 0) {
                        return c.read(master, one, new NativeLong(1)).intValue() == 1 ? one[0] & 0xff : -1;
                    }
                }
                return -1;
            }
        };
    }

    OutputStream output() {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
                if (closed
                        || c.write(master, Arrays.copyOfRange(bytes, from, from + count), new NativeLong(count))
                                        .intValue()
                                != count) {
                    throw new IOException("closed");
                }
            }
        };
    }

    @Override
    public void close() {
        boolean open = !closed;
        closed = true;
        if (open) {
            synchronized (this) {
                c.close(master);
            }
        }
    }
}
