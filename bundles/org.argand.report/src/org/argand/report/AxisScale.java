package org.argand.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;

/** Ticks and a title for one axis. Tick labels are exact decimals, so no two are ever alike. */
public final class AxisScale {
    /** A labelled position, in the axis's unit without a prefix. */
    public record Tick(double value, String label) {}

    private static final int[] ROUND_STEPS = {1, 2, 5, 10};
    private static final double HOUR_S = 3600;

    private final Axis axis;
    private final Range range;
    private final int exponent;

    /** Whether the labels count hours. */
    private final boolean hours;

    private final List<Tick> ticks;

    /** A scale with at most about {@code maxTicks} ticks. A logarithmic axis needs a range above zero. */
    public AxisScale(Axis axis, Range range, int maxTicks) {
        this(axis, range, maxTicks, largest(range));
    }

    /** The size of the values settles the unit's prefix. */
    private AxisScale(Axis axis, Range range, int maxTicks, double largest) {
        this.axis = axis;
        this.range = range;
        int most = Math.max(3, maxTicks);
        boolean decades = axis.logarithmic() && range.max() / range.min() >= 8;

        boolean scaled = axis.unit().takesPrefix() || largest >= 1e6 || largest < 1e-3;
        boolean longTime = axis.unit().equals(Unit.SECOND) && !decades && largest >= 2;
        hours = longTime && largest >= 2 * HOUR_S;
        exponent = decades || !scaled || longTime ? 0 : Si.prefixExponent(largest / 2);
        ticks = List.copyOf(decades ? decadeTicks(most) : evenTicks(most, hours ? HOUR_S : 1));
    }

    /** The scale of a plot's x axis. At equal scales, as in a Nyquist plot, it has the same unit as the y axis. */
    public static AxisScale horizontal(Plot plot, Viewport view, int maxTicks) {
        return new AxisScale(plot.x(), view.x(), maxTicks, largest(plot, view.x(), view.y()));
    }

    /** As {@link #horizontal}, for the y axis. */
    public static AxisScale vertical(Plot plot, Viewport view, int maxTicks) {
        return new AxisScale(plot.y(), view.y(), maxTicks, largest(plot, view.y(), view.x()));
    }

    /** The smaller values settle a shared prefix: 1000 to 1010 Ω reads better than 0.000 to 0.005 kΩ. */
    private static double largest(Plot plot, Range own, Range other) {
        return plot.equalScales() ? Math.min(largest(own), largest(other)) : largest(own);
    }

    private static double largest(Range range) {
        return Math.max(Math.abs(range.min()), Math.abs(range.max()));
    }

    public List<Tick> ticks() {
        return ticks;
    }

    /** The label with the unit of the tick labels, such as {@code Z′ (mΩ)}. */
    public String title() {
        if (hours) {
            return axis.label() + " (h)";
        }
        String unit = axis.unit().takesPrefix()
                ? Si.prefix(exponent) + axis.unit().symbol()
                : ((exponent == 0 ? "" : powerOfTen(exponent) + " ")
                                + axis.unit().symbol())
                        .strip();
        return unit.isEmpty() ? axis.label() : axis.label() + " (" + unit + ")";
    }

    /** Where a value lies: 0 at the range's start, and 1 at its end. */
    public double fraction(double value) {
        if (axis.logarithmic()) {
            return (Math.log(value) - Math.log(range.min())) / (Math.log(range.max()) - Math.log(range.min()));
        }
        return (value - range.min()) / range.span();
    }

    /** Round numbers of a step of this size, in the axis's unit. */
    private List<Tick> evenTicks(int most, double size) {
        Range counted = new Range(range.min() / size, range.max() / size);
        int magnitude = (int) Math.floor(Math.log10(counted.span() / most));
        BigDecimal step = BigDecimal.ONE;
        for (int round : ROUND_STEPS) {
            step = BigDecimal.valueOf(round).scaleByPowerOfTen(magnitude).stripTrailingZeros();
            if (counted.span() / step.doubleValue() <= most) {
                break;
            }
        }
        List<Tick> even = new ArrayList<>();
        BigDecimal value = step.multiply(new BigDecimal(Math.ceil(counted.min() / step.doubleValue())));
        for (; value.doubleValue() <= counted.max() && even.size() <= most; value = value.add(step)) {
            BigDecimal shown = value.scaleByPowerOfTen(-exponent);
            boolean extreme = Math.abs(shown.scale()) > 9;
            even.add(new Tick(
                    value.doubleValue() * size,
                    value.signum() == 0
                            ? "0"
                            : (extreme ? shown.toString() : shown.toPlainString()).replace('-', '−')));
        }
        return even;
    }

    private List<Tick> decadeTicks(int most) {
        double decades = Math.log10(range.max()) - Math.log10(range.min());
        int stride = (int) Math.ceil(decades / most);
        int[] mantissas = 3 * decades <= most || decades < 2 ? new int[] {1, 2, 5} : new int[] {1};
        List<Tick> found = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(range.min())); power <= Math.log10(range.max()); power++) {
            for (int mantissa : mantissas) {
                BigDecimal value = BigDecimal.valueOf(mantissa).scaleByPowerOfTen(power);
                if (power % stride == 0 && value.doubleValue() >= range.min() && value.doubleValue() <= range.max()) {
                    found.add(new Tick(value.doubleValue(), decadeLabel(mantissa, power)));
                }
            }
        }
        return found;
    }

    private String decadeLabel(int mantissa, int power) {
        int prefix = axis.unit().takesPrefix() ? Math.clamp(3L * Math.floorDiv(power, 3), -15, 12) : 0;
        if (Math.abs(power - prefix) <= 3) {
            return BigDecimal.valueOf(mantissa)
                            .scaleByPowerOfTen(power - prefix)
                            .toPlainString()
                    + Si.prefix(prefix);
        }
        return (mantissa == 1 ? "" : mantissa + "·") + powerOfTen(power);
    }

    private static String powerOfTen(int power) {
        StringBuilder text = new StringBuilder("10");
        Integer.toString(power).chars().forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
        return text.toString();
    }
}
