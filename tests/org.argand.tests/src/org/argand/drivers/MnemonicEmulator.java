package org.argand.drivers;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An instrument with stored settings and an error queue, which answers only queries. */
abstract class MnemonicEmulator extends Emulator {
    final Map<String, String> state = new ConcurrentHashMap<>();
    final Deque<String> errors = new ArrayDeque<>();

    MnemonicEmulator(double farad) {
        super(farad);
    }

    /** Whether a stored setting takes this value. */
    abstract boolean accepts(String header, String value);

    /** Carries out anything that is not a stored setting; false if it is unknown. */
    abstract boolean execute(String command) throws IOException;

    @Override
    void serve() throws IOException {
        while (true) {
            for (String command : readUpTo('\n').split(";")) {
                handle(command);
            }
        }
    }

    void handle(String command) throws IOException {
        String[] parts = command.split(" ", 2);
        if (parts.length == 2 && accepts(parts[0], parts[1])) {
            state.put(parts[0], parts[1]);
        } else if (command.equals("*CLS")) {
            errors.clear();
        } else if (!execute(command)) {
            String stored = command.endsWith("?") ? state.get(command.replace("?", "")) : null;
            if (stored == null) {
                rejected.add(command);
                errors.add("-222,\"Data out of range\"");
            } else {
                write(scientific(number(command.replace("?", ""))) + "\n");
            }
        }
    }

    boolean reply(String text) throws IOException {
        write(text + "\n");
        return true;
    }

    boolean nextError() throws IOException {
        return reply(errors.isEmpty() ? "+0,\"No error\"" : errors.removeFirst());
    }

    boolean is(String header, String value) {
        return value.equals(state.get(header));
    }

    double number(String header) {
        return Double.parseDouble(state.get(header).replace("ON", "1").replace("OFF", "0"));
    }

    static boolean within(String value, double min, double max) {
        return value.matches("[-+0-9.E]+") && Double.parseDouble(value) >= min && Double.parseDouble(value) <= max;
    }

    static String scientific(double value) {
        return String.format(Locale.ROOT, "%+.9E", value);
    }
}
