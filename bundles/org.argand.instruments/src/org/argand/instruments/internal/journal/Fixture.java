package org.argand.instruments.internal.journal;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.argand.analysis.correction.Compensation;
import org.argand.analysis.correction.Corrections;
import org.argand.analysis.correction.Gaps;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.Spectrum;

/** The calibration in force. A calibration that cannot be used never costs the data: they stay as measured, and say so. */
public final class Fixture {
    /** The condition that says what is connected: open, short, the load's resistance, or sample. */
    public static final String STANDARD = "standard";

    /** The load vouches for impedances within this factor of its own. */
    private static final double LOAD_REACH = 100;
    /** A sample this far beyond the open or the short is a small difference of large readings. */
    private static final double STRAY_REACH = 10;

    private final Map<StepAttempt.Kind, DoubleFunction<Complex>> readings = new EnumMap<>(StepAttempt.Kind.class);
    private final Map<StepAttempt.Kind, Gaps> gaps = new EnumMap<>(StepAttempt.Kind.class);
    private Compensation compensation = Compensation.NONE;
    private double loadOhm = Double.NaN;
    private String fault = "";

    Fixture() {}

    void learn(StepAttempt.Kind kind, Spectrum standard) {
        try {
            String name = kind == StepAttempt.Kind.OPEN
                    ? "the open"
                    : kind == StepAttempt.Kind.SHORT ? "the short" : "the load";
            DoubleFunction<Complex> reading =
                    Corrections.interpolated(standard.withOrigin(new Origin(name, 0, "", false)));
            readings.put(kind, reading);
            gaps.put(kind, Gaps.of(standard));
            double trueOhm = standard.conditions().number(STANDARD).orElse(Double.NaN);
            loadOhm = trueOhm;
            compensation = switch (kind) {
                case OPEN -> compensation.withOpen(reading);
                case SHORT -> compensation.withShort(reading);
                default -> compensation.withLoad(reading, frequencyHz -> Complex.real(trueOhm));
            };
        } catch (InputException e) {
            fault = String.valueOf(e.getMessage());
        }
    }

    Spectrum correct(Spectrum measured) {
        if (readings.isEmpty() && fault.isEmpty() || measured.size() == 0) {
            return measured;
        }
        try {
            if (!fault.isEmpty()) {
                throw new InputException(fault);
            }
            Spectrum corrected = compensation.apply(measured);
            long outside = IntStream.range(0, corrected.size())
                    .filter(i -> isOutside(corrected, i))
                    .count();
            Spectrum noted = corrected.withNotice(
                    Notice.info("Corrected by open" + (Double.isNaN(loadOhm) ? " and short." : ", short and load.")));
            for (Map.Entry<StepAttempt.Kind, Gaps> each : gaps.entrySet()) {
                for (Notice warning : each.getValue()
                        .warning("The " + each.getKey().name().toLowerCase(Locale.ROOT), measured.frequenciesHz())) {
                    noted = noted.withNotice(warning);
                }
            }
            return outside == 0
                    ? noted
                    : noted.withNotice(
                            Notice.warning(
                                    outside + " of " + corrected.size() + " points are outside the calibrated"
                                            + " range: over 100 times from the load, or over 10 times beyond the open or the short."));
        } catch (InputException e) {
            return measured.withNotice(Notice.warning("NOT CORRECTED for the fixture: " + e.getMessage()));
        }
    }

    private boolean isOutside(Spectrum corrected, int point) {
        double modulus = corrected.modulus(point);
        return modulus > STRAY_REACH * reading(StepAttempt.Kind.OPEN, corrected.frequencyHz(point))
                || modulus < reading(StepAttempt.Kind.SHORT, corrected.frequencyHz(point)) / STRAY_REACH
                || modulus > LOAD_REACH * loadOhm
                || modulus < loadOhm / LOAD_REACH;
    }

    private double reading(StepAttempt.Kind kind, double frequencyHz) {
        DoubleFunction<Complex> reading = readings.get(kind);
        return reading == null ? Double.NaN : reading.apply(frequencyHz).abs();
    }
}
