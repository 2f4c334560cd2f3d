package org.argand.materials.internal;

import java.util.List;
import java.util.Objects;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Result;
import org.argand.fitting.FitResult;

/** What the workflows share in handling a series of samples. */
final class Samples {
    static final String BENT =
            "the Arrhenius plot bends, so the activation energy is only a mean over these temperatures.";

    private static final double IDEAL = 0.99;

    private Samples() {}

    /** Passes on the warnings of a series' fits, but for an exponent that ends on 1, which is just a good capacitor. */
    static void warn(List<FitResult> fits, Result.Builder result) {
        for (FitResult fit : fits) {
            List<String> ideal = fit.fitted().estimates().stream()
                    .filter(one -> one.status() == FittedCircuit.Status.AT_BOUND
                            && one.unit().equals(Unit.NONE)
                            && one.value() > IDEAL)
                    .map(one -> one.name() + " ended on its limit")
                    .toList();
            result.noticesAbout(
                    fit.data(),
                    fit.notices().stream()
                            .filter(notice -> notice.level() == Notice.Level.WARNING
                                    && ideal.stream().noneMatch(notice.text()::startsWith))
                            .toList());
        }
    }

    /** Refuses a series that mixes samples, whose differences would pass for a trend. */
    static void requireOne(List<Spectrum> spectra, String noun) {
        if (areSeveral(spectra)) {
            throw new InputException("the spectra are of different samples; give those of one " + noun);
        }
    }

    static boolean areSeveral(List<Spectrum> spectra) {
        return spectra.stream()
                        .map(spectrum -> spectrum.conditions().values().get(Conditions.SAMPLE))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }
}
