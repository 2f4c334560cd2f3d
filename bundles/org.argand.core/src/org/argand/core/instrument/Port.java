package org.argand.core.instrument;

/** How an instrument is reached, as far as the user's address does not say. */
public final class Port {
    /** No usual TCP port, 115200 baud with 8N1 and no flow control, and LF after each command. */
    public static final Port DEFAULT = new Port(0, 115_200, false, "\n");

    private final int tcpPort;
    private final int baud;
    private final boolean xonXoff;
    private final String terminator;

    private Port(int tcpPort, int baud, boolean xonXoff, String terminator) {
        this.tcpPort = tcpPort;
        this.baud = baud;
        this.xonXoff = xonXoff;
        this.terminator = terminator;
    }

    public static Port tcp(int port) {
        return new Port(port, DEFAULT.baud, false, DEFAULT.terminator);
    }

    public Port withBaud(int rate) {
        return new Port(tcpPort, rate, xonXoff, terminator);
    }

    public Port withXonXoff() {
        return new Port(tcpPort, baud, true, terminator);
    }

    /** Sets what ends a command. */
    public Port withTerminator(String ending) {
        return new Port(tcpPort, baud, xonXoff, ending);
    }

    /** The usual TCP port; 0 if there is none. */
    public int tcpPort() {
        return tcpPort;
    }

    public int baud() {
        return baud;
    }

    public boolean xonXoff() {
        return xonXoff;
    }

    public String terminator() {
        return terminator;
    }
}
