package org.argand.battery.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.argand.battery.internal.RcTable.Point;
import org.argand.circuit.Spice;
import org.argand.core.Physics;

/** An {@link RcTable} as one SPICE subcircuit, whose parameters {@code soc} and {@code tcell} choose the values. */
final class RcNetlist {

    private final StringBuilder text = new StringBuilder();

    private RcNetlist() {}

    /** The subcircuit {@code cell}, with a default state of charge and temperature. */
    static String of(RcTable table, double soc, double temperatureK, List<String> comments) {
        RcNetlist netlist = new RcNetlist();
        comments.forEach(line -> netlist.text.append(Spice.comment(line)));
        netlist.line("* The impedance alone: add the open-circuit voltage in series.");
        netlist.line("* soc runs from 0 to 1 and tcell is in deg C, as in: X1 p n cell soc=0.8 tcell=10");
        netlist.line(".subckt cell p n params: soc=" + number(soc) + " tcell="
                + number(temperatureK - Physics.ZERO_CELSIUS));
        netlist.line(".param cold={-1/(tcell+" + Physics.ZERO_CELSIUS + ")}");
        int pairs = table.points().getFirst().chain().pairs();
        for (int k = 0; k <= 2 * pairs; k++) {
            netlist.interpolate(table, k, k > 0 && k % 2 == 0 ? "lntau" + k / 2 : "lnr" + (k + 1) / 2);
        }
        netlist.line("R0 p n1 {exp(lnr0)}");
        for (int k = 1; k <= pairs; k++) {
            String nodes = " n" + k + (k == pairs ? " n " : " n" + (k + 1) + " ");
            netlist.line("R" + k + nodes + "{exp(lnr" + k + ")}");
            netlist.line("C" + k + nodes + "{exp(lntau" + k + "-lnr" + k + ")}");
        }
        netlist.line(".ends cell");
        return netlist.text.toString();
    }

    private void interpolate(RcTable table, int value, String name) {
        for (int t = 0; t < table.isotherms().size(); t++) {
            List<Point> isotherm = table.isotherms().get(t);
            ramps(
                    name + "_" + t,
                    "soc",
                    isotherm.stream().mapToDouble(Point::soc).toArray(),
                    i -> number(RcTable.logarithm(isotherm.get(i), value)));
        }
        ramps(name, "cold", table.coldness(), t -> name + "_" + t);
    }

    /** Straight lines from min and max alone, since the simulators' table functions differ. */
    private void ramps(String name, String x, double[] nodes, IntFunction<String> value) {
        text.append(".param ").append(name).append("={").append(value.apply(0));
        for (int i = 1; i < nodes.length; i++) {
            text.append("\n+ +((%s)-(%s))*min(max((%s-(%s))/%s,0),1)"
                    .formatted(
                            value.apply(i),
                            value.apply(i - 1),
                            x,
                            number(nodes[i - 1]),
                            number(nodes[i] - nodes[i - 1])));
        }
        line("}");
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.8g", value);
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
