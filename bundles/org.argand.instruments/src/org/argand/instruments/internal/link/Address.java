package org.argand.instruments.internal.link;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.core.UsageException;
import org.argand.core.instrument.Port;
import org.argand.core.instrument.Transport;

/** Where an instrument is. Reading an address looks nothing up and opens nothing. */
public sealed interface Address {
    /** Opens the transport. */
    Transport open(Port defaults, double timeoutS) throws IOException;

    /** The host or device without port or baud rate: what two spellings of one address have in common. */
    String place();

    /**
     * Reads {@code HOST[:PORT]}, {@code tcp://HOST[:PORT]}, {@code /dev/NAME}, {@code COM3}, {@code serial:NAME[?baud=N]}
     * or {@code gpib:NUMBER@ADAPTER}.
     */
    static Address parse(String text) {
        Matcher gpib = Pattern.compile("(?i)gpib:([12]?\\d|30)@(?!gpib:)(.+)").matcher(text);
        if (gpib.matches()) {
            return new Gpib(Integer.parseInt(gpib.group(1)), parse(gpib.group(2)));
        }
        Matcher serial = Pattern.compile("(?i)(?:serial:|(?=/|COM\\d+(?:$|\\?)))([^?]+)(?:\\?baud=([1-9]\\d{1,7}))?")
                .matcher(text);
        if (serial.matches()) {
            return new Serial(serial.group(1), serial.group(2) == null ? 0 : Integer.parseInt(serial.group(2)));
        }
        Matcher tcp = Pattern.compile("(?i)(?!gpib:)(?:tcp:(?://)?)?([\\w.-]+|\\[[0-9a-f:.]+\\])(?::([1-9]\\d{0,4}))?")
                .matcher(text);
        if (tcp.matches()) {
            int port = tcp.group(2) == null ? 0 : Integer.parseInt(tcp.group(2));
            if (port <= 0xffff) {
                return new Tcp(tcp.group(1), port);
            }
        }
        throw new UsageException("'" + text + "' is not an address; write HOST:PORT, a serial port such as /dev/ttyACM0"
                + " or COM3, or gpib:17@ADAPTER");
    }

    /** A socket; port 0 means the driver's usual one. */
    record Tcp(String host, int port) implements Address {
        @Override
        public Transport open(Port defaults, double timeoutS) throws IOException {
            if (port == 0 && defaults.tcpPort() == 0) {
                throw new UsageException(
                        "this instrument has no usual TCP port; give a serial port, or " + host + ":PORT");
            }
            return TcpTransport.open(host, port == 0 ? defaults.tcpPort() : port, timeoutS);
        }

        @Override
        public String place() {
            return host.toLowerCase(Locale.ROOT);
        }
    }

    /** A serial port; baud 0 means the driver's usual rate. */
    record Serial(String device, int baud) implements Address {
        @Override
        public Transport open(Port defaults, double timeoutS) throws IOException {
            return SerialTransport.open(device, baud == 0 ? defaults : defaults.withBaud(baud), timeoutS);
        }

        @Override
        public String place() {
            return device.replaceFirst("^/dev/", "").toLowerCase(Locale.ROOT);
        }
    }

    /** A GPIB device behind a Prologix adapter. */
    record Gpib(int number, Address adapter) implements Address {
        @Override
        public Transport open(Port defaults, double timeoutS) throws IOException {
            return PrologixTransport.open(adapter.open(Port.tcp(PrologixTransport.TCP_PORT), timeoutS), number);
        }

        @Override
        public String place() {
            return number + "@" + adapter.place();
        }
    }
}
