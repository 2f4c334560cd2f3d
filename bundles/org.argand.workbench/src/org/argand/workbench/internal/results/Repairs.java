package org.argand.workbench.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.SpectrumFit;
import org.argand.project.StoredResult;
import org.argand.workbench.internal.session.Selection;

/** Holds a result against the fits that the user has made of single spectra among its inputs. */
final class Repairs {
    private static final List<String> BY_HAND = List.of("fix", "bounds", "tie", "constrain");
    private static final int MOST_NAMED = 3;

    private Repairs() {}

    /** A spectrum's current fit, if that is newer than a result of it. */
    static Optional<SpectrumFit> since(StoredResult stored, Dataset dataset, Selection selection) {
        List<StoredResult> history = selection.project().resultsOf(dataset.id());
        return selection.currentFit(dataset).filter(fit -> history.indexOf(fit.result()) > history.indexOf(stored));
    }

    /** For a result with fits of its own: that it does without later fits, and without what was held or limited by hand. */
    static Optional<String> ignoredBy(StoredResult stored, Selection selection) {
        Result result = stored.result();
        boolean plain = SpectrumFit.isPlainFit(stored) || Overview.isOverview(stored);
        boolean fits = Overview.isOfFits(stored)
                || !result.fits().isEmpty()
                || stored.inputIds().size() > 1 && result.values().containsKey("circuit");
        if (!fits || plain && stored.inputIds().size() == 1) {
            return Optional.empty();
        }
        List<Dataset> ignored = stored.inputIds().stream()
                .flatMap(id -> selection.project().find(Dataset.class, id).stream())
                .filter(dataset -> since(stored, dataset, selection).isPresent()
                                && stored.inputIds().size() > 1
                        || !plain
                                && selection
                                        .currentFit(dataset)
                                        .filter(Repairs::isByHand)
                                        .isPresent())
                .toList();
        if (ignored.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                plain
                        ? "Out of date: this result does not hold the later fit of " + names(ignored)
                                + ". The trend in the Plots view does."
                        : "This workflow makes its own fits, and does not use your fit of " + names(ignored)
                                + ". Only the mask carries over.");
    }

    private static boolean isByHand(SpectrumFit fit) {
        return BY_HAND.stream().anyMatch(fit.settings()::containsKey);
    }

    /** The first few, and how many more. */
    static String names(List<Dataset> datasets) {
        return datasets.stream().limit(MOST_NAMED).map(Item::name).collect(Collectors.joining(", "))
                + (datasets.size() > MOST_NAMED ? " and " + (datasets.size() - MOST_NAMED) + " more" : "");
    }
}
