package org.argand.fitting.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.analysis.validation.KramersKronig;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.circuit.SampleKind;
import org.argand.core.plot.Plot;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.answer.SampleReport;
import org.argand.fitting.internal.answer.ScreeningReport;
import org.argand.fitting.internal.screening.Screening;

/** Validates each spectrum of a series, chooses one circuit for them all unless one is given, and fits it to what is valid. */
final class SeriesAnalysis {
    private final Run run;
    private final Result.Builder result = Result.builder().answer();
    private final List<Screening> screenings = new ArrayList<>();

    SeriesAnalysis(Run run) {
        this.run = run;
    }

    Result result() {
        screenAll();
        List<Spectrum> kept = screenings.stream().map(Screening::kept).toList();
        Map<String, String> settings = new HashMap<>();
        Stream.of(List.of(AnalyzeWorkflow.CIRCUIT), FitSettings.BY_NAME, FitSettings.METHOD)
                .flatMap(List::stream)
                .filter(run.settings()::isGiven)
                .forEach(setting ->
                        settings.put(setting.key(), run.settings().text().getOrDefault(setting.key(), "")));
        if (!run.settings().isGiven(AnalyzeWorkflow.CIRCUIT)) {
            choose(kept, settings);
        }
        Result fitted = run.call("fit-series", kept, settings);
        fitted.values().values().forEach(entry -> result.value(entry.key(), entry.label(), entry.value()));
        fitted.fits().forEach(result::fit);
        fitted.tables().forEach(result::table);
        fitted.plots().stream().map(this::marked).forEach(result::plot);
        if (fitted.isPartial()) {
            result.inputFailed("Some spectra could not be fitted.");
        }
        return result.notices(fitted.notices())
                .table(table())
                .answer(sentence(), fitted.answer().orElse(""))
                .build();
    }

    private void screenAll() {
        String cause = "";
        for (Spectrum whole : run.spectra()) {
            try {
                Spectrum chosen = PointSettings.apply(run.settings(), whole, result);
                Screening screening = ScreenedSearch.screen(
                        run.context(),
                        run.settings(),
                        chosen,
                        KramersKronig.automatic().test(chosen, run.progress().quiet()));
                boolean mayCut = ScreenedSearch.cutsStray(run.context(), run.settings());
                screenings.add(mayCut ? screening.withoutStrayOnset().orElse(screening) : screening);
                result.noticesAbout(
                        whole,
                        new ScreeningReport(screenings.getLast())
                                .warning().stream().toList());
            } catch (InputException e) {
                cause = e.getMessage();
                result.inputFailed(whole.origin().name() + " is left out: " + cause + ".");
            }
        }
        if (screenings.isEmpty()) {
            throw new InputException("no spectrum can be validated: " + cause);
        }
    }

    private void choose(List<Spectrum> kept, Map<String, String> settings) {
        FitResult example = SearchSettings.forAll(run.context(), run.settings(), kept);
        String model = example.circuit().model();
        settings.put(
                AnalyzeWorkflow.CIRCUIT.key(),
                model.isEmpty() ? example.circuit().text() : model);
        String bounds = IntStream.range(0, example.values().length)
                .filter(i -> example.values()[i] < 0)
                .mapToObj(i -> example.circuit().parameters().get(i).name() + "=-inf:0")
                .collect(Collectors.joining(","));
        if (!bounds.isEmpty()) {
            settings.put(FitSettings.BOUNDS.key(), bounds);
        }
        Optional<SampleKind> kind = SearchSettings.kind(run.settings(), run.catalog());
        String legend = new SampleReport(example, List.of(), kind).legend();
        if (kind.isPresent() && !legend.isEmpty()) {
            result.info("By the order of the arcs, " + legend + ".");
        }
        result.text("chosen_by", "Circuit chosen by", "simplest that describes the whole series");
    }

    private String sentence() {
        long doubtful = screenings.stream()
                .filter(screening -> new ScreeningReport(screening).isDoubtful())
                .count();
        int omitted = screenings.stream()
                .mapToInt(screening -> screening.omitted().size())
                .sum();
        return (screenings.size() - doubtful) + " of " + screenings.size() + " spectra pass the Kramers-Kronig test"
                + (omitted == 0
                        ? "."
                        : ", with " + omitted + (omitted == 1 ? " point" : " points") + " left out in all.");
    }

    private Table table() {
        Table.Builder table = Table.builder("validation", "Validation of each spectrum")
                .column("spectrum", "Data")
                .column("points", "Points used")
                .column("left_out", "Left out")
                .column("finding", "Finding");
        for (Screening screening : screenings) {
            int omitted = screening.omitted().size();
            table.row(
                    screening.all().origin().name(),
                    screening.all().size() - omitted,
                    omitted,
                    new ScreeningReport(screening).sentence());
        }
        return table.build();
    }

    /** Only spectra that the plot shows add their points that are left out. */
    private Plot marked(Plot plot) {
        Plot marked = plot;
        for (Screening screening : screenings) {
            if (plot.series().stream()
                    .anyMatch(series ->
                            series.label().equals(screening.all().origin().name()))) {
                marked = new ScreeningReport(screening).marked(marked);
            }
        }
        return marked;
    }
}
