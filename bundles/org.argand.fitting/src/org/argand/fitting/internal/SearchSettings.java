package org.argand.fitting.internal;

import java.util.List;
import java.util.Optional;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.SampleKind;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Context;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.screening.Screening;
import org.argand.fitting.internal.suggest.CircuitSearch;
import org.argand.fitting.internal.suggest.Repertoire;
import org.argand.fitting.internal.suggest.SeriesSearch;
import org.argand.fitting.internal.suggest.Suggestions;

/** The settings of a circuit search. */
final class SearchSettings {
    private enum Search {
        PARTS,
        FREE
    }

    static final Setting<String> KIND = Setting.text(
                    "kind",
                    "The kind of sample, which narrows the circuits and names their parts: battery, coating, corrosion,"
                            + " electrode, photoelectrode, solid-electrolyte, fuel-cell, capacitor, tissue, component, or a plug-in's")
            .optional()
            .labelled("Kind of sample", "It narrows the circuits and names their parts")
            .offering(Offer.KINDS);
    private static final Setting<Search> SEARCH = Setting.choice(
                    "search", Search.PARTS, "Build circuits from physical parts, or rank circuits of any form by BIC")
            .choicesLabelled("Circuits of physical parts", "Circuits of any form, by BIC")
            .advanced();
    private static final Setting<Integer> CANDIDATES = Setting.integer("candidates", "How many circuits to list")
            .between(1, 50)
            .byDefault("5")
            .labelled("Circuits to list")
            .advanced();
    private static final Setting<Integer> MAX_PARAMETERS = Setting.integer(
                    "max_parameters", "The most parameters that a circuit may have")
            .between(1, 30)
            .byDefault("14")
            .labelled("Most parameters")
            .advanced();
    private static final Setting<List<String>> ELEMENTS = Setting.texts(
                    "elements", "The elements to build circuits from")
            .byDefault(String.join(",", Repertoire.ELEMENTS))
            .offering(Offer.ELEMENTS)
            .advanced();

    /** Those that mean nothing once a circuit is given. */
    static final List<Setting<?>> OF_THE_SEARCH = List.of(SEARCH, CANDIDATES, MAX_PARAMETERS, ELEMENTS);

    static final List<Setting<?>> ALL = List.of(KIND, SEARCH, CANDIDATES, MAX_PARAMETERS, ELEMENTS);

    private SearchSettings() {}

    static void check(Settings settings, Catalog catalog) {
        kind(settings, catalog);
        settings.get(ELEMENTS).forEach(symbol -> catalog.require(ExtensionPoint.ELEMENTS, symbol));
        if (settings.isGiven(KIND) && settings.get(SEARCH) == Search.FREE) {
            throw new UsageException(
                    "the free search takes circuits of any form, so it takes no kind; give only one of them");
        }
    }

    static Optional<SampleKind> kind(Settings settings, Catalog catalog) {
        return settings.find(KIND)
                .map(id -> catalog.require(ExtensionPoint.KINDS, id).get());
    }

    /** The candidates for a whole spectrum. They end with the best circuit of any form. */
    static Suggestions search(Context context, Settings settings, Spectrum spectrum) {
        return run(prepare(context, settings, spectrum), settings, true);
    }

    /** The candidates for the points that a screening has kept. */
    static Suggestions search(Context context, Settings settings, Screening screening) {
        return run(prepare(context, settings, screening.kept()).knowing(screening.validation()), settings, false);
    }

    /** One circuit for a whole series, as fitted to one of its spectra. */
    static FitResult forAll(Context context, Settings settings, List<Spectrum> series) {
        return SeriesSearch.choose(
                series, spectrum -> prepare(context, settings, spectrum), search -> run(search, settings, false));
    }

    private static CircuitSearch prepare(Context context, Settings settings, Spectrum spectrum) {
        Repertoire repertoire = new Repertoire(
                context.catalog(),
                Optional.of(settings.get(ELEMENTS)).filter(any -> settings.isGiven(ELEMENTS)),
                settings.find(KIND));
        return new CircuitSearch(context, repertoire, spectrum, settings.get(MAX_PARAMETERS));
    }

    private static Suggestions run(CircuitSearch search, Settings settings, boolean furtherForms) {
        return settings.get(SEARCH) == Search.FREE
                ? search.freely(settings.get(CANDIDATES))
                : search.byParts(settings.get(CANDIDATES), furtherForms);
    }
}
