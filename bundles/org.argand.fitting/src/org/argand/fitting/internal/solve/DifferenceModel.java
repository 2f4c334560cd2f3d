package org.argand.fitting.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.argand.core.DotProduct;

/** A model that gives only residuals. Derivatives are central differences, one-sided at a limit. */
public final class DifferenceModel implements ResidualModel {
    /** Near the cube root of the machine epsilon, where truncation and rounding errors balance. */
    private static final double STEP = 6e-6;

    private final BiConsumer<double[], double[]> function;
    private final List<FitVariable> variables;
    private final double[] values;
    private final double[] below;

    /** A model of variables that all have a start. */
    public DifferenceModel(int size, BiConsumer<double[], double[]> function, List<FitVariable> declared) {
        this.function = function;
        variables = new ArrayList<>(declared);
        below = new double[size];
        Coordinates coordinates = new Coordinates(declared);
        values = coordinates.values(coordinates.point(
                declared.stream().mapToDouble(FitVariable::start).toArray()));
        function.accept(values.clone(), below);
        double misfit = Math.sqrt(DotProduct.of(below, below));
        for (int i = 0; i < values.length; i++) {
            FitVariable variable = variables.get(i);
            boolean limited =
                    Double.isFinite(variable.limits().max() - variable.limits().min());
            if (variable.isFree() && !variable.isLogarithmic() && !limited) {
                measureStep(i, misfit);
            }
        }
    }

    /** An unlimited linear parameter has no natural step. It gets its own size, or the change that could undo the misfit. */
    private void measureStep(int parameter, double misfit) {
        double size = Math.abs(values[parameter]);
        variables.set(parameter, variables.get(parameter).withStep(size > 0 ? size : 1));
        double[] slope = new double[below.length];
        column(parameter, 1, slope);
        double step = Math.max(size, misfit / Math.sqrt(DotProduct.of(slope, slope)));
        if (step > 0 && Double.isFinite(step)) {
            variables.set(parameter, variables.get(parameter).withStep(step));
        }
    }

    /** The variables, each with a fitting step. */
    public List<FitVariable> variables() {
        return variables;
    }

    @Override
    public int size() {
        return below.length;
    }

    @Override
    public void residuals(double[] at, double[] residuals, boolean differentiable) {
        System.arraycopy(at, 0, values, 0, values.length);
        function.accept(at.clone(), residuals);
    }

    @Override
    public void differentiate() {
        // Each column is worked out when it is asked for.
    }

    @Override
    public void column(int parameter, double factor, double[] out) {
        FitVariable variable = variables.get(parameter);
        double value = values[parameter];
        double step = STEP * (variable.isLogarithmic() ? value : Math.max(variable.step(), Math.abs(value)));
        double low = Math.max(variable.limits().min(), value - step);
        double high = Math.min(variable.limits().max(), value + step);
        double[] moved = values.clone();
        moved[parameter] = low;
        function.accept(moved.clone(), below);
        moved[parameter] = high;
        function.accept(moved, out);
        for (int i = 0; i < out.length; i++) {
            out[i] = (out[i] - below[i]) * (factor / (high - low));
        }
    }
}
