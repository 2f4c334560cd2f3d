package org.argand.fitting.internal.screening;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.analysis.validation.Validation;
import org.argand.core.Progress;
import org.argand.core.Spectrum;

/**
 * Which points of a spectrum are left out, and what is still wrong with the rest.
 *
 * @param omitted by their index in {@code all}
 * @param violation the worst fault that leaving out points did not cure
 * @param validation the test of the points between the invalid ends
 */
public record Screening(
        Spectrum all, Map<Integer, Omission> omitted, Optional<Violation> violation, Validation validation) {
    /**
     * A failure of the Kramers-Kronig test.
     *
     * @param size the residual there, as a share of |Z|
     * @param extent the share of the kept points that fail
     */
    public record Violation(double frequencyHz, double size, double extent) {}

    public Screening {
        omitted = Map.copyOf(omitted);
    }

    /** Leaves out outliers and invalid ends. */
    public static Screening of(Spectrum spectrum, Validation ofAll, Progress progress) {
        return new Screener(spectrum, ofAll, progress).screen();
    }

    /** Only tests the points, and keeps them all. */
    public static Screening keepingAll(Spectrum spectrum, Validation ofAll, Progress progress) {
        return new Screener(spectrum, ofAll, progress).inspect();
    }

    /** In the order measured. */
    public Spectrum kept() {
        return all.select(i -> !omitted.containsKey(i));
    }

    public Spectrum omitted(Omission why) {
        return all.select(i -> omitted.get(i) == why);
    }

    /** The same without the {@link StrayOnset}, if there is one. */
    public Optional<Screening> withoutStrayOnset() {
        return StrayOnset.beginningHz(kept().sorted()).map(limitHz -> {
            Map<Integer, Omission> more = new HashMap<>(omitted);
            IntStream.range(0, all.size())
                    .filter(i -> all.frequencyHz(i) > limitHz)
                    .forEach(i -> more.putIfAbsent(i, Omission.STRAY));
            return new Screening(all, more, violation.filter(each -> each.frequencyHz <= limitHz), validation);
        });
    }
}
