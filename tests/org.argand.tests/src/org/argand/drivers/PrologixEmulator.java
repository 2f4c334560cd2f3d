package org.argand.drivers;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** A Prologix adapter with a 4294A at address 17. A reply waits on the bus until the adapter is told to read. */
final class PrologixEmulator extends Agilent4294aEmulator {
    private final Map<String, String> adapter =
            new HashMap<>(Map.of("mode", "0", "addr", "5", "auto", "1", "eos", "0"));
    private String waiting = "";
    volatile int clears;
    /** So many reads time out before a sweep is over. */
    volatile int slowReads;

    @Override
    void write(String text) {
        waiting = text;
    }

    @Override
    void serve() throws IOException {
        while (true) {
            StringBuilder line = new StringBuilder();
            int first = readByte();
            for (int b = first; b != '\n' && b != '\r'; b = readByte()) {
                line.append((char) (b == 0x1b ? readByte() : b));
            }
            if (first == '+') {
                control(line.substring(2).split(" "));
            } else if (adapter.get("mode").equals("1") && adapter.get("addr").equals("17")) {
                String sent = line + new String[] {"\r\n", "\r", "\n", ""}[Integer.parseInt(adapter.get("eos"))];
                if (sent.matches("[^\r\n]*\n") && adapter.get("auto").equals("0")) {
                    handle(sent.strip());
                } else {
                    rejected.add(sent);
                }
            }
        }
    }

    private void control(String[] words) throws IOException {
        switch (words[0]) {
            case "clr" -> {
                waiting = "";
                clears++;
            }
            case "read" -> {
                if (!waiting.equals("1\n") || slowReads-- <= 0) {
                    super.write(waiting);
                    waiting = "";
                }
            }
            default -> adapter.put(words[0], words[1]);
        }
    }
}
