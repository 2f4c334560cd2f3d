package org.argand.instruments.internal.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.argand.core.instrument.Port;
import org.argand.core.instrument.Transport;

/** A serial port. */
final class SerialTransport implements Transport {
    private static final int POLL_MILLIS = 100;
    private static final long GLANCE_NANOS = 2_000_000;
    private static final int WINDOWS_NOT_FOUND = 2;
    private static final int WINDOWS_DENIED = 5;
    private static final int WINDOWS_SHARED = 32;
    private static final AtomicBoolean GATED = new AtomicBoolean();

    private final SerialPort port;
    private final TimedWriter writer;

    private SerialTransport(SerialPort port, double timeoutS) {
        this.port = port;
        writer = new TimedWriter(timeoutS);
    }

    static Transport open(String device, Port settings, double timeoutS) throws IOException {
        // The library would try /dev/NAME for a path that is not there, and so might open another instrument.
        if (device.startsWith("/") && !Files.exists(Path.of(device))) {
            throw new IOException("no such serial port");
        }
        SerialPort port;
        try {
            if (!GATED.getAndSet(true)) {
                SerialPort.addShutdownHook(new Thread(ExitGate::await, "argand-serial-ports"));
            }
            port = SerialPort.getCommPort(device);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("no such serial port", e);
        } catch (LinkageError e) {
            throw new IOException("the serial port library does not load on this system", e);
        }
        String framing = settings.framing();
        int parity = switch (framing.charAt(1)) {
            case 'E' -> SerialPort.EVEN_PARITY;
            case 'O' -> SerialPort.ODD_PARITY;
            default -> SerialPort.NO_PARITY;
        };
        port.setComPortParameters(
                settings.baud(),
                framing.charAt(0) - '0',
                framing.endsWith("2") ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
                parity);
        port.setFlowControl(
                switch (settings.handshake()) {
                    case NONE -> SerialPort.FLOW_CONTROL_DISABLED;
                    case XON_XOFF ->
                        SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED;
                    case RTS_CTS -> SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED;
                });
        port.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, POLL_MILLIS, (int)
                        Math.ceil(timeoutS * 1000));
        if (!port.openPort(0)) {
            throw new IOException(refusal(port.getLastErrorCode()));
        }
        return new SerialTransport(port, timeoutS);
    }

    /** Why a port did not open, with the advice that fits this system. */
    private static String refusal(int code) {
        String system = System.getProperty("os.name");
        if (!system.startsWith("Windows")) {
            return "system error " + code + "; it may be in use, not a serial port, or not yours to use"
                    + (system.startsWith("Linux") ? " (join the group dialout)" : "");
        }
        return switch (code) {
            case WINDOWS_NOT_FOUND -> "no such port; Device Manager lists them under Ports";
            case WINDOWS_DENIED, WINDOWS_SHARED ->
                "another program has the port open; close that, such as the maker's software";
            default -> "error " + code + " of Windows; plug it in again, and look at its driver in Device Manager";
        };
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        writer.write(() -> {
            if (port.writeBytes(bytes, bytes.length) != bytes.length) {
                throw new IOException("the serial port takes no data");
            }
        });
    }

    /** Takes only what has arrived, so that no wait depends on the port's driver keeping to a time-out. */
    @Override
    public int read(byte[] buffer) {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS);
        int waiting = port.bytesAvailable();
        while (waiting == 0 && System.nanoTime() - end < 0) {
            LockSupport.parkNanos(GLANCE_NANOS);
            waiting = port.bytesAvailable();
        }
        int count = waiting > 0 ? port.readBytes(buffer, Math.min(waiting, buffer.length)) : waiting;
        return Math.max(count, -1); // a port that was unplugged
    }

    @Override
    public void close() {
        writer.close();
        port.closePort();
    }
}
