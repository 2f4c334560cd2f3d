package org.argand.instruments.internal.procedure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.argand.core.InputException;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Capabilities.Range;
import org.argand.core.instrument.Control;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;

/** The procedure on spectra that exist. Each choice is made among the trials that differ in that one respect. */
final class RecordedTrials {
    private final Run run;
    private final Criteria criteria;
    private final Result.Builder result = Result.builder();
    private final List<TrialSpectrum> trials = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();

    RecordedTrials(Run run, Criteria criteria) {
        this.run = run;
        this.criteria = criteria;
    }

    Result decide() {
        for (Spectrum spectrum : run.spectra()) {
            run.progress().checkCancelled();
            TrialSpectrum.of(spectrum).ifPresent(trials::add);
        }
        if (trials.size() < run.spectra().size()) {
            result.info((run.spectra().size() - trials.size()) + " spectra of fewer than " + TrialSpectrum.FEWEST_POINTS
                    + " frequencies were passed over.");
        }
        List<TrialSpectrum> plain = trials.stream()
                .filter(trial -> List.of(RestChoice.Change.values()).stream().noneMatch(change -> isOf(change, trial)))
                .toList();
        Optional<String> amplitude = amplitude(plain).map(Amplitude::toString);
        Function<TrialSpectrum, Boolean> atChosen =
                trial -> amplitude.isEmpty() || amplitude.get().equals(level(trial));
        List<TrialSpectrum> ranges =
                group(plain, RecordedTrials::span, trial -> level(trial) + density(trial), atChosen);
        if (isEnough(ranges, "the range (sweeps that differ only in it)")) {
            SweepChoice.range(ranges, criteria, result);
        }
        List<TrialSpectrum> densities =
                group(plain, RecordedTrials::density, trial -> level(trial) + span(trial), atChosen);
        if (isEnough(densities, "the points a decade (sweeps that differ only in them)")) {
            SweepChoice.density(densities, criteria, result);
        }
        for (RestChoice.Change change : RestChoice.Change.values()) {
            List<TrialSpectrum> rests =
                    trials.stream().filter(trial -> isOf(change, trial)).toList();
            if (isEnough(rests, "a rest (spectra with the condition " + change.key + ", in seconds)")) {
                new RestChoice(change, rests, criteria).decide(result);
            }
        }
        if (result.build().tables().isEmpty()) {
            throw new InputException("no choice can be made; there are no trials for " + String.join(", or ", missing));
        }
        missing.forEach(what -> result.info("There are no trials for " + what + "."));
        return result.build();
    }

    private boolean isEnough(List<TrialSpectrum> group, String what) {
        if (group.size() < 2) {
            missing.add(what);
        }
        return group.size() >= 2;
    }

    private Optional<Amplitude> amplitude(List<TrialSpectrum> plain) {
        Control fallback = ChooseSettingsWorkflow.control(run).orElse(Control.CURRENT);
        List<TrialSpectrum> group = group(
                plain.stream()
                        .filter(trial -> trial.amplitude(fallback).isPresent())
                        .toList(),
                this::level,
                trial -> trial.amplitude(fallback).orElseThrow().control() + span(trial) + density(trial),
                trial -> true);
        if (!isEnough(group, "the amplitude (like sweeps with the condition amplitude_rms or amplitude_peak)")) {
            return Optional.empty();
        }
        Control control = group.getFirst().amplitude(fallback).orElseThrow().control();
        double[] moduli = group.stream()
                .mapToDouble(trial -> trial.spectrum().modulus(0))
                .sorted()
                .toArray();
        double modulusOhm = run.find(ChooseSettingsWorkflow.IMPEDANCE).orElse(moduli[moduli.length / 2]);
        Range limits = ChooseSettingsWorkflow.limits(
                run,
                control,
                new Range(0, Double.POSITIVE_INFINITY),
                modulusOhm,
                group.getFirst().spectrum().maxFrequencyHz());
        AmplitudeChoice.report(limits, control, modulusOhm, result);
        return new AmplitudeChoice(group, control, limits, criteria).decide(result);
    }

    /** The trials that are alike in the rest and show the most values of one thing; of equals, the preferred ones. */
    private static List<TrialSpectrum> group(
            List<TrialSpectrum> trials,
            Function<TrialSpectrum, String> varied,
            Function<TrialSpectrum, String> rest,
            Function<TrialSpectrum, Boolean> preferred) {
        Function<List<TrialSpectrum>, Long> values =
                group -> group.stream().map(varied).distinct().count();
        return trials.stream()
                .collect(Collectors.groupingBy(rest, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> values.apply(group) > 1)
                .max(Comparator.comparing(values).thenComparing(group -> preferred.apply(group.getFirst())))
                .orElse(List.of());
    }

    private static boolean isOf(RestChoice.Change change, TrialSpectrum trial) {
        return trial.spectrum().conditions().number(change.key).isPresent();
    }

    private String level(TrialSpectrum trial) {
        return trial.amplitude(ChooseSettingsWorkflow.control(run).orElse(Control.CURRENT))
                .map(Amplitude::toString)
                .orElse("");
    }

    private static String span(TrialSpectrum trial) {
        return Si.format(trial.spectrum().maxFrequencyHz(), Unit.HERTZ, 2)
                + Si.format(trial.spectrum().minFrequencyHz(), Unit.HERTZ, 2);
    }

    private static String density(TrialSpectrum trial) {
        return "/" + Math.round(trial.perDecade());
    }
}
