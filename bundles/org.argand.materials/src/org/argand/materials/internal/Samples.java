package org.argand.materials.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.fitting.FitResult;

/** What the workflows share in handling samples: their geometry, and the warnings of their fits. */
final class Samples {
    static final Setting<Double> AREA = Setting.number(
                    "area", Unit.SQUARE_METRE, "The electrode area, if the file does not give it")
            .positive()
            .usually(1e-18, 0.03)
            .optional();
    static final Setting<Double> DIAMETER = Setting.number(
                    "diameter", Unit.METRE, "A round electrode's diameter, instead of the area")
            .positive()
            .usually(1e-9, 0.2)
            .optional();
    static final Setting<Double> THICKNESS = Setting.number(
                    "thickness", Unit.METRE, "The sample's thickness, if the file does not give it")
            .positive()
            .usually(1e-9, 0.03)
            .optional();

    static final String BENT =
            "the Arrhenius plot bends, so the activation energy is only a mean over these temperatures.";

    private static final double IDEAL = 0.99;

    private Samples() {}

    static Optional<Double> findArea(Run run, Spectrum spectrum) {
        if (run.find(AREA).isPresent() && run.find(DIAMETER).isPresent()) {
            throw new UsageException("give either the area or the diameter");
        }
        return run.find(AREA)
                .or(() -> run.find(DIAMETER).map(diameter -> Math.PI * diameter * diameter / 4))
                .or(() -> condition(spectrum, Conditions.AREA));
    }

    static double area(Run run, Spectrum spectrum) {
        return findArea(run, spectrum).orElseThrow(() -> missing(spectrum, "area or diameter"));
    }

    static double thickness(Run run, Spectrum spectrum) {
        return run.find(THICKNESS)
                .or(() -> condition(spectrum, Conditions.THICKNESS))
                .orElseThrow(() -> missing(spectrum, "thickness"));
    }

    private static Optional<Double> condition(Spectrum spectrum, String name) {
        return spectrum.conditions().number(name).stream()
                .filter(value -> value > 0)
                .boxed()
                .findFirst();
    }

    private static InputException missing(Spectrum spectrum, String what) {
        return new InputException(spectrum.origin().name() + " does not give the " + what + "; set it");
    }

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
