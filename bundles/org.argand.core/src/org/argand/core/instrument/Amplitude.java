package org.argand.core.instrument;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.core.Si;
import org.argand.core.UsageException;

/**
 * The size of a sine. It never travels as a bare number: a driver takes {@link #rms()} or {@link #peak()}, whichever its
 * instrument wants.
 *
 * @param rms in volt or ampere
 */
public record Amplitude(Control control, double rms) {
    private static final Pattern TEXT = Pattern.compile("(.*([VA]))[\\s_-]*((?i:rms|peak|pk|pp))?");

    public Amplitude {
        if (!(rms > 0 && Double.isFinite(rms))) {
            throw new UsageException("an amplitude must be above 0");
        }
    }

    public static Amplitude ofPeak(Control control, double peak) {
        return new Amplitude(control, peak / Math.sqrt(2));
    }

    /** Reads {@code 10 mV rms}, {@code 5mApeak} or {@code 1 Vpp}. The unit is needed; with nothing after it, it is rms. */
    public static Amplitude parse(String text) {
        Matcher matcher = TEXT.matcher(text.strip());
        if (!matcher.matches()) {
            throw new UsageException(
                    "'" + text + "' is not an amplitude; write it with its unit, like 10mVrms or 5mApeak");
        }
        Control control = matcher.group(2).equals("V") ? Control.VOLTAGE : Control.CURRENT;
        double value = Si.parse(matcher.group(1), control.unit());
        return switch (matcher.group(3) == null ? "rms" : matcher.group(3).toLowerCase(Locale.ROOT)) {
            case "rms" -> new Amplitude(control, value);
            case "pp" -> ofPeak(control, value / 2);
            default -> ofPeak(control, value);
        };
    }

    /** From zero to the crest, √2 times the rms value. */
    public double peak() {
        return rms * Math.sqrt(2);
    }

    /** For people, such as {@code 10.00 mV rms}. */
    @Override
    public String toString() {
        return Si.format(rms, control.unit()) + " rms";
    }
}
