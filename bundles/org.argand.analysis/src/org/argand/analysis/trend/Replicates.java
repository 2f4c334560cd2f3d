package org.argand.analysis.trend;

import java.util.Optional;
import org.argand.core.Conditions;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Run;

/** The setting that tells replicates apart, for workflows that make a {@link TrendStudy}. */
public final class Replicates {
    public static final Setting<String> SAMPLE = Setting.text("sample", "The condition in which replicates differ")
            .byDefault(Conditions.SAMPLE)
            .labelled("Replicates differ in")
            .offering(Offer.CONDITIONS)
            .advanced();

    private Replicates() {}

    /**
     * The condition that the user has named, if any.
     *
     * @throws org.argand.core.InputException if the first spectrum lacks it, since a mistyped name would pool the samples
     */
    public static Optional<String> named(Run run) {
        if (!run.settings().isGiven(SAMPLE)) {
            return Optional.empty();
        }
        Variable.name(run.spectrum(), run.get(SAMPLE));
        return Optional.of(run.get(SAMPLE));
    }
}
