package org.argand.fitting.internal.solve;

import java.util.List;

/** A model with one more residual for each constraint: 0 while it holds, and a steep penalty once it is broken. */
public final class ConstrainedModel implements ResidualModel {
    /** The penalty begins this far inside a constraint, so that the slight give of the penalty does not break it. */
    public static final double MARGIN = 1e-4;

    private final ResidualModel model;
    private final List<Constraint> constraints;
    private final double stiffness;
    private final double[] inner;
    private final double[] penalties;
    private double[] values = new double[0];

    private ConstrainedModel(ResidualModel model, List<Constraint> constraints, double stiffness) {
        this.model = model;
        this.constraints = constraints;
        this.stiffness = stiffness;
        inner = new double[model.size()];
        penalties = new double[constraints.size()];
    }

    /** The model itself if there are no constraints. */
    public static ResidualModel of(ResidualModel model, List<Constraint> constraints, double stiffness) {
        return constraints.isEmpty() ? model : new ConstrainedModel(model, constraints, stiffness);
    }

    @Override
    public int size() {
        return inner.length + penalties.length;
    }

    @Override
    public void residuals(double[] at, double[] residuals, boolean differentiable) {
        values = at;
        model.residuals(at, inner, differentiable);
        for (int c = 0; c < penalties.length; c++) {
            penalties[c] = stiffness * Math.max(0, constraints.get(c).excess(at) + MARGIN);
        }
        System.arraycopy(inner, 0, residuals, 0, inner.length);
        System.arraycopy(penalties, 0, residuals, inner.length, penalties.length);
    }

    @Override
    public void differentiate() {
        model.differentiate();
    }

    @Override
    public void column(int parameter, double factor, double[] out) {
        model.column(parameter, factor, out);
        for (int c = 0; c < penalties.length; c++) {
            double power = constraints.get(c).powers()[parameter];
            out[inner.length + c] = penalties[c] > 0 && power != 0 ? stiffness * power * factor / values[parameter] : 0;
        }
    }
}
