package org.argand.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.argand.core.DisplayUnit;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;

/** Ticks and a title for one axis. Tick labels are exact decimals, so no two are ever alike. */
public final class AxisScale {
    /** A labelled position, in the axis's stored unit. The label counts in the {@linkplain #unitOf unit for display}. */
    public record Tick(double value, String label) {}

    private static final int[] ROUND_STEPS = {1, 2, 5, 10};
    private static final double HOUR_S = 3600;

    private final Axis axis;
    private final DisplayUnit shown;
    private final Range range;
    private final int exponent;

    /** Whether the labels count hours. */
    private final boolean hours;

    private final List<Tick> ticks;

    /** A scale with at most about {@code maxTicks} ticks. A logarithmic axis needs a range above zero. */
    public AxisScale(Axis axis, Range range, int maxTicks) {
        this(axis, range, maxTicks, largest(axis, range));
    }

    /** The size of the values settles the unit's prefix. */
    private AxisScale(Axis axis, Range range, int maxTicks, double largest) {
        this.axis = axis;
        this.range = range;
        shown = unitOf(axis);
        int most = Math.max(3, maxTicks);
        boolean decades = axis.logarithmic() && range.max() / range.min() >= 8;

        boolean scaled = shown.unit().takesPrefix() || largest >= 1e6 || largest < 1e-3;
        boolean longTime = axis.unit().equals(Unit.SECOND) && !decades && largest >= 2;
        hours = longTime && largest >= 2 * HOUR_S;
        exponent = decades || !scaled || longTime ? 0 : Si.prefixExponent(largest / 2);
        ticks = List.copyOf(decades ? decadeTicks(most) : evenTicks(most, hours ? HOUR_S : 1));
    }

    /** The scale of a plot's x axis. At equal scales, as in a Nyquist plot, it has the same unit as the y axis. */
    public static AxisScale horizontal(Plot plot, Viewport view, int maxTicks) {
        return new AxisScale(
                plot.x(), view.x(), maxTicks, plot.equalScales() ? shared(plot, view) : largest(plot.x(), view.x()));
    }

    /** As {@link #horizontal}, for the y axis. */
    public static AxisScale vertical(Plot plot, Viewport view, int maxTicks) {
        return new AxisScale(
                plot.y(), view.y(), maxTicks, plot.equalScales() ? shared(plot, view) : largest(plot.y(), view.y()));
    }

    /** The smaller values settle a shared prefix: 1000 to 1010 Ω reads better than 0.000 to 0.005 kΩ. */
    private static double shared(Plot plot, Viewport view) {
        return Math.min(largest(plot.x(), view.x()), largest(plot.y(), view.y()));
    }

    private static double largest(Axis axis, Range range) {
        DisplayUnit shown = unitOf(axis);
        return Math.max(Math.abs(shown.fromStored(range.min())), Math.abs(shown.fromStored(range.max())));
    }

    /** The unit in which an axis is labelled, but for a prefix. Degrees Celsius have no logarithm, so there kelvins stay. */
    public static DisplayUnit unitOf(Axis axis) {
        return axis.logarithmic() ? DisplayUnit.of(axis.unit()) : DisplayUnit.of(axis.unit(), axis.label());
    }

    public List<Tick> ticks() {
        return ticks;
    }

    /** The label with the unit of the tick labels, such as {@code Z′ (mΩ)}. */
    public String title() {
        return unit().isEmpty() ? axis.label() : axis.label() + " (" + unit() + ")";
    }

    /** The unit of the tick labels, such as {@code mΩ}; empty for pure numbers. */
    public String unit() {
        String symbol = shown.unit().symbol();
        if (hours) {
            return "h";
        }
        return shown.unit().takesPrefix()
                ? Si.prefix(exponent) + symbol
                : ((exponent == 0 ? "" : powerOfTen(exponent) + " ") + symbol).strip();
    }

    /** The value, in the axis's stored unit, at which a tick with this number would stand. */
    public double valueAt(double label) {
        return shown.toStored(
                BigDecimal.valueOf(label).scaleByPowerOfTen(exponent).doubleValue() * (hours ? HOUR_S : 1));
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
        Range counted = new Range(shown.fromStored(range.min()) / size, shown.fromStored(range.max()) / size);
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
            BigDecimal label = value.scaleByPowerOfTen(-exponent);
            boolean extreme = Math.abs(label.scale()) > 9;
            even.add(new Tick(
                    shown.toStored(value.doubleValue() * size),
                    value.signum() == 0
                            ? "0"
                            : (extreme ? label.toString() : label.toPlainString()).replace('-', '−')));
        }
        return even;
    }

    private List<Tick> decadeTicks(int most) {
        double min = shown.fromStored(range.min());
        double max = shown.fromStored(range.max());
        double decades = Math.log10(max) - Math.log10(min);
        int stride = (int) Math.ceil(decades / most);
        int[] mantissas = 3 * decades <= most || decades < 2 ? new int[] {1, 2, 5} : new int[] {1};
        List<Tick> found = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(min)); power <= Math.log10(max); power++) {
            for (int mantissa : mantissas) {
                BigDecimal value = BigDecimal.valueOf(mantissa).scaleByPowerOfTen(power);
                if (power % stride == 0 && value.doubleValue() >= min && value.doubleValue() <= max) {
                    found.add(new Tick(shown.toStored(value.doubleValue()), decadeLabel(mantissa, power)));
                }
            }
        }
        return found;
    }

    private String decadeLabel(int mantissa, int power) {
        int prefix = shown.unit().takesPrefix() ? Math.clamp(3L * Math.floorDiv(power, 3), -15, 12) : 0;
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
