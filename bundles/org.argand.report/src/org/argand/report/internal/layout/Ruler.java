package org.argand.report.internal.layout;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.argand.core.DisplayUnit;
import org.argand.core.Si;
import org.argand.core.plot.Axis;
import org.argand.report.AxisScale;
import org.argand.report.AxisScale.Tick;
import org.argand.report.Range;

/** One axis of a frame: its ticks, and the unit of their labels. On paper, decades are powers of ten. */
final class Ruler {
    /** Points that a decade needs for its minor ticks. */
    private static final double ROOMY_DECADE = 13;

    private final AxisScale scale;
    private final Range range;
    private final DisplayUnit shown;
    private final List<Double> minor = new ArrayList<>();
    private List<Tick> ticks;
    private String unit;
    private DoubleUnaryOperator valueAt;

    /** @param prefix the power of ten in which the labels are to count, if that was chosen */
    Ruler(AxisScale scale, Axis axis, Range range, double length, Optional<Integer> prefix, Design design) {
        this.scale = scale;
        this.range = range;
        shown = AxisScale.unitOf(axis);
        ticks = scale.ticks();
        unit = scale.unit();
        valueAt = scale::valueAt;
        if (design.paper() && axis.logarithmic() && range.max() / range.min() >= 8) {
            countDecades(prefix.orElse(0), length, design.font());
        } else if (design.paper() && ticks.size() > 1) {
            halveSteps();
            prefix.ifPresent(this::relabel);
        }
    }

    private void countDecades(int prefix, double length, double font) {
        double low = Math.log10(shown.fromStored(range.min())) - prefix;
        double high = Math.log10(shown.fromStored(range.max())) - prefix;
        double perDecade = length / (high - low);
        int stride = (int) Math.ceil(2.3 * font / perDecade);
        boolean sparse = Math.floor(high + 1e-9) - Math.ceil(low - 1e-9) < 1;
        boolean plain = low > -2.01 && high < 3.01 && high - low < 2.5;
        ticks = new ArrayList<>();
        for (int power = (int) Math.floor(low); power <= high + 1e-9; power++) {
            for (int digit = 1; digit <= (perDecade >= ROOMY_DECADE ? 9 : 1); digit++) {
                BigDecimal label = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
                double value = shown.toStored(label.scaleByPowerOfTen(prefix).doubleValue());
                if (digit == 1 ? power % stride == 0 : sparse && (digit == 2 || digit == 5)) {
                    String asPower = (digit == 1 ? "" : digit + "×") + "10^{" + power + "}";
                    ticks.add(new Tick(value, plain ? label.toPlainString() : asPower));
                } else {
                    minor.add(value);
                }
            }
        }
        ticks.removeIf(tick -> !isInside(tick.value()));
        minor.removeIf(value -> !isInside(value));
        countIn(prefix);
    }

    private boolean isInside(double value) {
        return Math.abs(fraction(value) - 0.5) <= 0.5 + 1e-9;
    }

    private void halveSteps() {
        double step = ticks.get(1).value() - ticks.getFirst().value();
        for (int i = 0; i <= ticks.size(); i++) {
            minor.add(ticks.getFirst().value() + (i - 0.5) * step);
        }
        minor.removeIf(value -> !isInside(value));
    }

    private void relabel(int prefix) {
        double step = shown.differenceFromStored(
                ticks.get(1).value() - ticks.getFirst().value());
        int decimals = Math.max(0, prefix - (int) Math.floor(Math.log10(step) + 1e-6));
        ticks = ticks.stream()
                .map(tick -> {
                    BigDecimal label = BigDecimal.valueOf(shown.fromStored(tick.value()))
                            .scaleByPowerOfTen(-prefix)
                            .setScale(decimals, RoundingMode.HALF_UP);
                    return new Tick(
                            tick.value(),
                            label.signum() == 0 ? "0" : label.toPlainString().replace('-', '−'));
                })
                .toList();
        countIn(prefix);
    }

    private void countIn(int prefix) {
        String symbol = shown.unit().symbol();
        unit = prefix == 0 || shown.unit().takesPrefix() && prefix % 3 == 0
                ? Si.prefix(prefix) + symbol
                : ("10^{" + prefix + "} " + symbol).strip();
        valueAt = label -> shown.toStored(
                BigDecimal.valueOf(label).scaleByPowerOfTen(prefix).doubleValue());
    }

    /** The value at which a tick with this number would stand. */
    double valueAt(double label) {
        return valueAt.applyAsDouble(label);
    }

    List<Tick> ticks() {
        return ticks;
    }

    List<Double> minorTicks() {
        return minor;
    }

    /** Empty for pure numbers. */
    String unit() {
        return unit;
    }

    double fraction(double value) {
        return scale.fraction(value);
    }
}
