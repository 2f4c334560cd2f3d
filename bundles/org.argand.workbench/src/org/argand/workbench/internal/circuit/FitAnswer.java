package org.argand.workbench.internal.circuit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.SpectrumFit;
import org.argand.workbench.internal.session.FitWarnings;
import org.argand.workbench.internal.session.Values;

/**
 * What the page says of the selected spectra's fits.
 *
 * @param headline the state in a few words
 * @param outdated how the set-ups differ from the fits; empty if they do not
 */
public record FitAnswer(String headline, String outdated, List<String> warnings, List<String> sentences) {
    public static final FitAnswer NONE = new FitAnswer("Not fitted yet", "", List.of(), List.of());

    private static final Pattern BOUNDS_OPTION = Pattern.compile("with --bounds (\\S+)\\.");

    /** @param shown the one of the spectra whose parameters are shown */
    public static FitAnswer of(Project project, List<Dataset> spectra, Dataset shown, Setups setups) {
        return spectra.size() > 1
                ? ofSeveral(project, spectra, shown, setups)
                : project.currentFit(shown).map(fit -> ofOne(fit, setups)).orElse(NONE);
    }

    private static FitAnswer ofOne(SpectrumFit fit, Setups setups) {
        FittedCircuit found = fit.circuit();
        Result result = fit.result().result();
        int inputs = fit.result().inputIds().size();
        List<String> sentences = new ArrayList<>();
        if (inputs == 1
                && SpectrumFit.isPlainFit(fit.result())
                && result.answer().isPresent()) {
            result.answer().get().lines().forEach(sentences::add);
        } else if (!Double.isNaN(found.misfit())) {
            sentences.add("The fit misses the data by " + Values.misfit(found.misfit()) + " of |Z| (rms).");
            if (inputs > 1 || !SpectrumFit.isPlainFit(fit.result())) {
                sentences.add(
                        inputs > 1
                                ? "It was fitted in a series of " + inputs + " spectra."
                                : "The fit comes from '" + fit.result().name() + "'.");
            }
        }
        int leftOut = fit.leftOut().cardinality();
        if (leftOut > 0) {
            sentences.add((leftOut == 1 ? "1 invalid point is" : leftOut + " invalid points are")
                    + " crossed out; the next fit masks " + (leftOut == 1 ? "it." : "them."));
        }
        if (!Double.isNaN(found.chi2())) {
            sentences.add("χ² = " + Si.format(found.chi2(), Unit.NONE, 3) + " on "
                    + found.frequenciesHz().size() + " points; ± is one standard error.");
        }
        List<String> changes = setups.changesSince(fit);
        return inPlainWords(
                Double.isNaN(found.misfit()) ? "Fitted" : "Misfit " + Values.misfit(found.misfit()),
                changes.isEmpty() ? "" : "Changed since this fit: " + String.join(", ", changes) + ".",
                FitWarnings.whenMade(fit),
                sentences,
                setups.of(fit).circuit());
    }

    private static FitAnswer ofSeveral(Project project, List<Dataset> spectra, Dataset shown, Setups setups) {
        List<SpectrumFit> fits = spectra.stream()
                .flatMap(dataset -> project.currentFit(dataset).stream())
                .toList();
        CircuitDraft draft = setups.of(shown);
        List<String> warnings = new ArrayList<>();
        List<String> sentences = new ArrayList<>();
        List<Dataset> others = spectra.stream()
                .filter(dataset -> !setups.of(dataset).text().isEmpty()
                        && !setups.of(dataset).hasCircuitOf(draft))
                .toList();
        if (!others.isEmpty()) {
            warnings.add("Another circuit is set up for " + names(others)
                    + ". Fit, or an edit, puts this one in its place.");
        }
        tally(fits, FitWarnings::isUndetermined)
                .ifPresent(names -> warnings.add("The data do not determine " + names + "."));
        tally(
                        fits,
                        estimate -> estimate.status() == FittedCircuit.Status.AT_BOUND
                                && !FitWarnings.isUndetermined(estimate))
                .ifPresent(
                        names -> warnings.add("On a limit: " + names + ". Fix such a value, or change the circuit."));
        if (fits.size() == spectra.size()
                && fits.getFirst().result().inputIds().size() == fits.size()
                && fits.stream().allMatch(fit -> fit.result() == fits.getFirst().result())) {
            Result series = fits.getFirst().result().result();
            series.answer().ifPresent(answer -> answer.lines().forEach(sentences::add));
            FitWarnings.in(series).stream()
                    .filter(text -> !FitWarnings.isAboutStatus(text))
                    .forEach(warnings::add);
        } else if (!fits.isEmpty()) {
            sentences.add(summary(fits, spectra.size()));
            List<Dataset> doubtful = fits.stream()
                    .filter(fit -> !FitWarnings.whenMade(fit).isEmpty())
                    .map(SpectrumFit::dataset)
                    .toList();
            if (!doubtful.isEmpty()) {
                warnings.add(
                        "There are warnings for " + names(doubtful) + ". Select a spectrum by itself to read them.");
            }
        }
        List<Dataset> changed = fits.stream()
                .filter(fit -> !setups.changesSince(fit).isEmpty())
                .map(SpectrumFit::dataset)
                .toList();
        return inPlainWords(
                fits.isEmpty() ? NONE.headline : fits.size() + " of " + spectra.size() + " fitted",
                changed.isEmpty() ? "" : "The set-up of " + names(changed) + " has changed since the fit.",
                warnings,
                sentences,
                draft.circuit());
    }

    /** Such as "R0 in 6 spectra, L0 in 1 spectrum". */
    private static Optional<String> tally(List<SpectrumFit> fits, Predicate<FittedCircuit.Estimate> test) {
        return fits.stream()
                .flatMap(fit -> fit.circuit().estimates().stream())
                .filter(test)
                .collect(Collectors.groupingBy(FittedCircuit.Estimate::name, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry ->
                        entry.getKey() + " in " + entry.getValue() + (entry.getValue() == 1 ? " spectrum" : " spectra"))
                .reduce((a, b) -> a + ", " + b);
    }

    private static String summary(List<SpectrumFit> fits, int selected) {
        List<SpectrumFit> rising = fits.stream()
                .filter(fit -> !Double.isNaN(fit.circuit().misfit()))
                .sorted(Comparator.comparingDouble(fit -> fit.circuit().misfit()))
                .toList();
        String fitted = (fits.size() == selected ? "All " : fits.size() + " of the ") + selected + " spectra "
                + (fits.size() == 1 ? "is" : "are") + " fitted";
        return rising.size() < 2
                ? fitted + "."
                : fitted + ", to typically "
                        + Values.misfit(
                                rising.get((rising.size() - 1) / 2).circuit().misfit())
                        + " of |Z| (rms), and at worst to "
                        + Values.misfit(rising.getLast().circuit().misfit()) + " in "
                        + rising.getLast().dataset().name() + ".";
    }

    private static String names(List<Dataset> spectra) {
        return Phrases.firstOf(spectra.getFirst().name(), spectra.size());
    }

    private static FitAnswer inPlainWords(
            String state, String outdated, List<String> warnings, List<String> sentences, Optional<Circuit> circuit) {
        String count =
                warnings.size() == 1 ? ", with 1 warning below" : ", with " + warnings.size() + " warnings below";
        return new FitAnswer(
                outdated.isEmpty() ? state + (warnings.isEmpty() ? "" : count) : "The set-up has changed; press Fit",
                outdated,
                warnings.stream().map(text -> inPlainWords(text, circuit)).toList(),
                sentences.stream()
                        .map(text -> inPlainWords(withoutSpelling(text, circuit, outdated), circuit))
                        .toList());
    }

    /** The circuit is drawn just above, unless the set-up has changed. */
    private static String withoutSpelling(String sentence, Optional<Circuit> circuit, String outdated) {
        return circuit.map(Circuit::text)
                .filter(text -> sentence.startsWith(text + " "))
                .map(text -> (outdated.isEmpty() ? "This circuit" : "The last fit") + sentence.substring(text.length()))
                .orElse(sentence);
    }

    /** Names parameters as the table does, and gives the page's remedies for the terminal's. */
    public static String inPlainWords(String text, Optional<Circuit> circuit) {
        String plain = BOUNDS_OPTION
                .matcher(text)
                .replaceAll(option -> Matcher.quoteReplacement("by choosing Only Negative Values in the menu of "
                        + option.group(1).replace("=-inf:0", "").replace(",", " and ") + "."))
                .replace("try 'suggest' for another circuit", "try one of the suggested circuits")
                .replace("set loss to cauchy", "have outliers ignored under Advanced")
                .replace("with bounds", "with Min and Max");
        for (CircuitParameter parameter : circuit.map(Circuit::parameters).orElse(List.of())) {
            plain = plain.replaceAll(
                    "\\b" + Pattern.quote(parameter.name()) + "\\b", Matcher.quoteReplacement(parameter.label()));
        }
        return plain;
    }
}
