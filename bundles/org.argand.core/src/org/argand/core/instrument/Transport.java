package org.argand.core.instrument;

import java.io.Closeable;
import java.io.IOException;

/** The bytes under a {@link Link}: a socket, a serial port, an adapter, or a test's script. */
public interface Transport extends Closeable {
    /** Sends the bytes in one piece. */
    void write(byte[] bytes) throws IOException;

    /**
     * Reads what has come, waiting a tenth of a second or so if nothing has.
     *
     * @return the number of bytes: 0 if none came, and -1 if the other end has gone
     */
    int read(byte[] buffer) throws IOException;

    /** Sends a device clear, where the bus has one. */
    default void clear() throws IOException {}
}
