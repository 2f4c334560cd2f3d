package org.argand.phantom.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Run;

/**
 * How a phantom was measured, and the temperature at which it will be used.
 *
 * @param measuredK NaN if it is not known
 * @param phaseError in radians
 */
record MeasuredGel(double measuredK, double usedK, double phaseError) {
    private static final Setting<Double> MEASURED = SaltWater.temperature(
            "temperature",
            "Sample temperature",
            "The phantom's temperature when measured, if the files do not give it");
    private static final Setting<Double> USED = SaltWater.temperature(
                    "use_temperature",
                    "Temperature in use",
                    "Compare it with tissues as it will be at this temperature")
            .advanced();
    private static final Setting<Double> PHASE_ERROR = Setting.number(
                    "phase_error", Unit.DEGREE, "The error of the phase, which hides a small permittivity")
            .between(0, 30)
            .byDefault("1")
            .advanced();
    static final List<Setting<?>> SETTINGS = List.of(MEASURED, USED, PHASE_ERROR);
    static final ConditionUse CONDITION =
            ConditionUse.optional(Conditions.TEMPERATURE, "to correct the conductivity to another");

    /** The permittivity shows in the phase, and counts as measured where that is so many times its error. */
    private static final double CLEAR_PHASE = 3;

    static MeasuredGel of(Run run, List<Spectrum> spectra) {
        double measured = run.find(MEASURED)
                .orElseGet(() -> spectra.stream()
                        .flatMapToDouble(one -> one.conditions().number(Conditions.TEMPERATURE).stream())
                        .average()
                        .orElse(Double.NaN));
        if (Double.isNaN(measured) && run.find(USED).isPresent()) {
            throw new UsageException("use_temperature needs the temperature of the measurement; set temperature");
        }
        return new MeasuredGel(measured, run.find(USED).orElse(measured), Math.toRadians(run.get(PHASE_ERROR)));
    }

    boolean isCorrected() {
        return Double.isFinite(measuredK) && usedK != measuredK;
    }

    /** A conductivity as it will be in use. */
    Value.Quantity inUse(Value.Quantity measured) {
        if (!isCorrected()) {
            return measured;
        }
        Value.Quantity scaled = Phrases.scaled(measured, SaltWater.rise(measuredK, usedK), measured.unit());
        return Value.of(
                scaled.value(),
                scaled.unit(),
                Math.hypot(scaled.stderr(), scaled.value() * SaltWater.RISE_ERROR * (usedK - measuredK)));
    }

    /** Such as " at 22 °C"; empty if the temperature is not known. */
    static String at(double kelvin) {
        return Double.isNaN(kelvin) ? "" : " at " + Phrases.temperature(kelvin);
    }

    /** The material in use, from its impedance in a cell whose constant is in 1/m. Only the conductivity follows the temperature. */
    List<Medium> media(Spectrum spectrum, double cellConstant) {
        Spectrum sorted = spectrum.sorted();
        double rise = isCorrected() ? SaltWater.rise(measuredK, usedK) : 1;
        double noise = Math.max(phaseError, phaseNoise(sorted));
        return IntStream.range(0, sorted.size())
                .mapToObj(i -> {
                    Complex admittivity = sorted.impedance(i).reciprocal().times(cellConstant);
                    return new Medium(
                            sorted.frequencyHz(i),
                            rise * admittivity.re(),
                            admittivity.arg() > CLEAR_PHASE * noise
                                    ? admittivity.im() / Medium.vacuum(sorted.frequencyHz(i))
                                    : Double.NaN);
                })
                .toList();
    }

    /** From the median of the second differences, which is 1.65 deviations of white noise. */
    private static double phaseNoise(Spectrum sorted) {
        double[] bends = IntStream.range(2, sorted.size())
                .mapToDouble(i -> Math.abs(sorted.impedance(i).arg()
                        - 2 * sorted.impedance(i - 1).arg()
                        + sorted.impedance(i - 2).arg()))
                .sorted()
                .toArray();
        return bends.length == 0 ? 0 : bends[bends.length / 2] / 1.65;
    }
}
