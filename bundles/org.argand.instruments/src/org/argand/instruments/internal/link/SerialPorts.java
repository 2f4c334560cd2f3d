package org.argand.instruments.internal.link;

import com.fazecast.jSerialComm.SerialPort;
import java.io.File;
import java.util.List;
import java.util.stream.Stream;

/** The serial ports that an instrument may be on. */
public final class SerialPorts {
    private SerialPorts() {}

    /** As they are written in an address: {@code COM3} or {@code /dev/ttyACM0}. */
    public static List<String> list() {
        String[] devices = new File("/dev").list();
        if (File.separatorChar == '/' && devices != null) {
            // The library would open the built-in ports to see whether they are there.
            return Stream.of(devices)
                    .filter(name -> name.matches("tty(ACM|USB)\\d+|cu\\..+"))
                    .map(name -> "/dev/" + name)
                    .sorted()
                    .toList();
        }
        try {
            return Stream.of(SerialPort.getCommPorts())
                    .map(SerialPort::getSystemPortName)
                    .sorted()
                    .toList();
        } catch (LinkageError e) {
            return List.of(); // opening a port says that the library does not load
        }
    }
}
