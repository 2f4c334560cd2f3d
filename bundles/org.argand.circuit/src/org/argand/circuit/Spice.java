package org.argand.circuit;

import java.util.List;
import java.util.Locale;
import org.argand.core.InputException;

/** SPICE text, in the dialect that ngspice, LTspice and PSpice share. */
public final class Spice {
    private final Circuit circuit;
    private final double[] values;
    private final StringBuilder text = new StringBuilder();
    private int innerNodes;

    private Spice(LumpedCircuit lumped) {
        circuit = lumped.circuit();
        values = lumped.values();
    }

    /**
     * A subcircuit with the two terminals {@code p} and {@code n}, for {@code .include}.
     *
     * @param name reduced as by {@link #identifier}
     * @param comments lines for the reader, each made harmless as by {@link #comment}
     */
    public static String subcircuit(String name, LumpedCircuit lumped, List<String> comments) {
        Spice spice = new Spice(lumped);
        comments.forEach(line -> spice.text.append(comment(line)));
        spice.text.append(".subckt ").append(identifier(name)).append(" p n\n");
        spice.connect(spice.circuit.root(), "p", "n");
        return spice.text.append(".ends ").append(identifier(name)).append('\n').toString();
    }

    /** Any text as a SPICE name: ASCII letters, digits and underscores, starting with a letter. */
    public static String identifier(String text) {
        String name = text.replaceAll("[^A-Za-z0-9]+", "_");
        return name.matches("[A-Za-z].*") ? name : "z" + name;
    }

    /** Any text as one comment line in ASCII. The blank after the star keeps ngspice from reading {@code *#} as a command. */
    public static String comment(String text) {
        String plain =
                text.replace("µ", "u").replace("Ω", "ohm").replace("°", "deg ").replaceAll("[^ -~]|\\\\", " ");
        return ("* " + plain).stripTrailing() + "\n";
    }

    private void connect(Node node, String from, String to) {
        switch (node) {
            case Node.Parallel parallel -> parallel.children().forEach(child -> connect(child, from, to));
            case Node.Series series -> {
                String at = from;
                for (int k = 0; k < series.children().size(); k++) {
                    boolean last = k == series.children().size() - 1;
                    innerNodes += last ? 0 : 1;
                    String next = last ? to : "n" + innerNodes;
                    connect(series.children().get(k), at, next);
                    at = next;
                }
            }
            case Node.Element element -> {
                double value = values[circuit.offset(element)];
                if (!Double.isFinite(value)) {
                    throw new InputException(
                            element.name() + " is " + value + ", which SPICE cannot hold; leave that element out");
                }
                text.append(String.format(Locale.ROOT, "%s %s %s %.12e", identifier(element.name()), from, to, value))
                        .append('\n');
            }
        }
    }
}
