package org.argand.fitting.internal.solve;

import java.util.Arrays;
import java.util.List;

/** The map between all parameters in their own units and an optimiser's point, which holds only the free ones. */
public final class Coordinates {
    private final FitVariable[] variables;
    private final Mapping[] mappings;
    private final double[] steps;
    private final int[] free;
    private final int[] followers;
    private final double[] lower;
    private final double[] upper;
    private final double[] least;
    private final double[] most;
    private final double[] starts;

    /** A tied variable must follow one that is not tied itself. */
    public Coordinates(List<FitVariable> variables) {
        this.variables = variables.toArray(new FitVariable[0]);
        int count = this.variables.length;
        mappings = new Mapping[count];
        steps = new double[count];
        least = new double[count];
        most = new double[count];
        starts = new double[count];
        int[] unbound = new int[count];
        int[] tied = new int[count];
        int dimension = 0;
        int ties = 0;
        for (int i = 0; i < count; i++) {
            FitVariable variable = this.variables[i];
            mappings[i] = Mapping.of(variable);
            steps[i] = Double.isNaN(variable.step()) ? 1 : variable.step();
            least[i] = variable.limits().min();
            most[i] = variable.limits().max();
            starts[i] = variable.start();
            if (variable.isFree()) {
                unbound[dimension++] = i;
            } else if (variable.master() >= 0) {
                tied[ties++] = i;
            }
        }
        free = Arrays.copyOf(unbound, dimension);
        followers = Arrays.copyOf(tied, ties);
        lower = new double[dimension];
        upper = new double[dimension];
        for (int k = 0; k < dimension; k++) {
            lower[k] = coordinate(free[k], least[free[k]]);
            upper[k] = coordinate(free[k], most[free[k]]);
        }
    }

    /** As {@link Math#clamp}, whose checks of the limits and of signed zeros show in a descent's time. */
    static double within(double value, double low, double high) {
        return value <= low ? low : value >= high ? high : value;
    }

    private double coordinate(int parameter, double value) {
        return mappings[parameter].coordinate(value, steps[parameter]);
    }

    public List<FitVariable> variables() {
        return List.of(variables);
    }

    public FitVariable variable(int parameter) {
        return variables[parameter];
    }

    /** The number of all parameters. */
    public int count() {
        return variables.length;
    }

    /** The number of free parameters. */
    public int dimension() {
        return free.length;
    }

    /** The parameter that a coordinate stands for. */
    public int parameter(int coordinate) {
        return free[coordinate];
    }

    /** The coordinate that moves a parameter, which for a tied one is its master's; negative if none does. */
    public int coordinateOf(int parameter) {
        return Arrays.binarySearch(free, leader(parameter));
    }

    int[] followers() {
        return followers;
    }

    public double lower(int coordinate) {
        return lower[coordinate];
    }

    public double upper(int coordinate) {
        return upper[coordinate];
    }

    /** Whether every rule still holds when each parameter takes the value of the one with the given index. */
    public boolean isSymmetricUnder(int[] exchanged) {
        for (int i = 0; i < variables.length; i++) {
            FitVariable own = variables[i];
            FitVariable other = variables[exchanged[i]];
            boolean alike = own.fixed() == other.fixed()
                    && (own.fixed()
                            ? own.start() == other.start()
                            : least[i] == least[exchanged[i]] && most[i] == most[exchanged[i]]);
            if (!alike || own.master() >= 0 && !keepsTie(exchanged[i], own.factor(), exchanged[own.master()])) {
                return false;
            }
        }
        return true;
    }

    private boolean keepsTie(int follower, double factor, int master) {
        return leader(follower) == leader(master)
                && variables[follower].factor() == factor * variables[master].factor();
    }

    private int leader(int parameter) {
        return variables[parameter].master() < 0 ? parameter : variables[parameter].master();
    }

    /** The nearest point within the limits. */
    public double[] point(double[] values) {
        double[] point = new double[free.length];
        for (int k = 0; k < free.length; k++) {
            point[k] = within(coordinate(free[k], values[free[k]]), lower[k], upper[k]);
        }
        return point;
    }

    public double[] values(double[] point) {
        double[] values = Arrays.copyOf(starts, starts.length);
        update(point, values);
        return values;
    }

    /** Overwrites the free and the tied values. */
    void update(double[] point, double[] values) {
        for (int k = 0; k < free.length; k++) {
            int i = free[k];
            values[i] = within(mappings[i].value(within(point[k], lower[k], upper[k]), steps[i]), least[i], most[i]);
        }
        for (int follower : followers) {
            values[follower] = variables[follower].factor() * values[variables[follower].master()];
        }
    }

    /** The derivative of a free or tied parameter by the coordinate that moves it. */
    public double slope(int parameter, double[] values) {
        FitVariable variable = variables[parameter];
        if (variable.master() >= 0) {
            return variable.factor() * slope(variable.master(), values);
        }
        return mappings[parameter].slope(values[parameter], steps[parameter]);
    }
}
