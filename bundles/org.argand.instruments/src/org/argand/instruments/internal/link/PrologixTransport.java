package org.argand.instruments.internal.link;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.argand.core.instrument.Transport;

/** GPIB through a Prologix adapter, on USB or Ethernet. The driver's bytes reach the bus unchanged. */
final class PrologixTransport implements Transport {
    static final int TCP_PORT = 1234;

    private static final int ESCAPE = 0x1b;
    private static final int READ_TIMEOUT_MILLIS = 500;
    private static final long ASK_AGAIN_NANOS = (READ_TIMEOUT_MILLIS + 200) * 1_000_000L;

    private final Transport adapter;
    private boolean listening;
    private long lastActivityNanos;

    private PrologixTransport(Transport adapter) {
        this.adapter = adapter;
    }

    static Transport open(Transport adapter, int number) throws IOException {
        PrologixTransport bus = new PrologixTransport(adapter);
        try {
            // Controller; talk only when asked; add no terminator; assert EOI with the last byte.
            bus.command("mode 1", "auto 0", "eos 3", "eoi 1", "eot_enable 0");
            bus.command("read_tmo_ms " + READ_TIMEOUT_MILLIS, "addr " + number);
            return bus;
        } catch (IOException e) {
            adapter.close();
            throw e;
        }
    }

    private void command(String... commands) throws IOException {
        for (String command : commands) {
            adapter.write(("++" + command + "\n").getBytes(StandardCharsets.US_ASCII));
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        ByteArrayOutputStream escaped = new ByteArrayOutputStream();
        for (byte b : bytes) {
            if (b == '\r' || b == '\n' || b == '+' || b == ESCAPE) {
                escaped.write(ESCAPE);
            }
            escaped.write(b);
        }
        escaped.write('\n');
        adapter.write(escaped.toByteArray());
        listening = false;
    }

    /** The adapter gives up long before a slow sweep ends, so it is asked again for as long as the link waits. */
    @Override
    public int read(byte[] buffer) throws IOException {
        if (!listening || System.nanoTime() - lastActivityNanos > ASK_AGAIN_NANOS) {
            command("read eoi");
            listening = true;
            lastActivityNanos = System.nanoTime();
        }
        int count = adapter.read(buffer);
        if (count > 0) {
            lastActivityNanos = System.nanoTime();
        }
        return count;
    }

    @Override
    public void clear() throws IOException {
        command("clr");
        listening = false;
    }

    @Override
    public void close() throws IOException {
        adapter.close();
    }
}
