package org.argand.instruments.internal.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Control;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;

/**
 * The excitation that the user asked for.
 *
 * @param bias the DC level above the reference, in the amplitude's unit
 * @param settleS the wait between switching on and the first point
 * @param isDefault whether neither amplitude nor bias was given
 */
public record Drive(Amplitude amplitude, Reference reference, double bias, double settleS, boolean isDefault) {
    public static final Setting<String> AMPLITUDE = Setting.text(
                    "amplitude",
                    "The sine, such as 10mVrms or 50mApeak; a current means galvanostatic. Default: 10mVrms")
            .optional()
            .labelled("Amplitude", "By default 10 mV rms; a current means galvanostatic")
            .suggesting("5 mV rms", "10 mV rms", "20 mV rms", "10 mV peak", "1 mA rms", "50 mA peak");
    public static final Setting<String> BIAS = Setting.text(
                    "bias", "The DC level, such as 0.2V, -5mA or ocv+50mV. Default: open circuit, or no bias")
            .optional()
            .labelled("DC bias", "Such as 0.2 V, -5 mA or ocv+50 mV; by default open circuit, or none");
    public static final Setting<Double> SETTLE = Setting.number(
                    "settle", Unit.SECOND, "The wait under bias before the first point")
            .between(0, Double.POSITIVE_INFINITY)
            .byDefault("0")
            .labelled("Settling time")
            .advanced();
    public static final List<Setting<?>> SETTINGS = List.of(AMPLITUDE, BIAS, SETTLE);

    /** What the bias is counted from. */
    public enum Reference {
        ZERO,
        OPEN_CIRCUIT,
        /** The open-circuit voltage on a potentiostat, where 0 V would short a battery; zero on anything else. */
        REST
    }

    /** Reads the values of {@link #SETTINGS}, over the defaults of the instrument's preset. */
    public static Drive of(Setup setup, Settings given) {
        Map<String, String> text = new LinkedHashMap<>(setup.common().text(SETTINGS));
        text.putAll(given.text(SETTINGS));
        Waits.requireClear(SETTINGS, text);
        Settings settings = Settings.of(SETTINGS, text);
        Amplitude amplitude = Amplitude.parse(settings.find(AMPLITUDE).orElse("10 mV rms"));
        double settleS = settings.get(SETTLE);
        if (!settings.isGiven(BIAS)) {
            return new Drive(amplitude, Reference.REST, 0, settleS, !settings.isGiven(AMPLITUDE));
        }
        String bias = settings.get(BIAS).replace(" ", "");
        boolean relative = bias.toLowerCase(Locale.ROOT).matches("oc[vp]([+-].+)?");
        boolean voltage = amplitude.control() == Control.VOLTAGE;
        if (voltage ? bias.endsWith("A") : relative || bias.endsWith("V")) {
            throw new UsageException("the bias is " + bias + " and the amplitude " + amplitude
                    + "; give both as voltages or both as currents");
        }
        String number = relative ? bias.substring("ocv".length()) : bias;
        double level =
                number.isEmpty() ? 0 : Si.parse(number, amplitude.control().unit());
        return new Drive(amplitude, relative ? Reference.OPEN_CIRCUIT : Reference.ZERO, level, settleS, false);
    }

    /** The same sine without bias, as a calibration standard needs it. */
    public Drive unbiased() {
        return new Drive(amplitude, Reference.ZERO, 0, 0, isDefault);
    }

    /** The same drive with another amplitude of the same kind. */
    public Drive withAmplitude(Amplitude other) {
        return new Drive(other, reference, bias, settleS, false);
    }

    @Override
    public String toString() {
        String level = Si.format(bias, amplitude.control().unit());
        return amplitude
                + switch (reference) {
                    case ZERO -> " at " + level;
                    case OPEN_CIRCUIT -> " at open circuit" + (bias == 0 ? "" : (bias > 0 ? " +" : " ") + level);
                    case REST -> "";
                };
    }
}
