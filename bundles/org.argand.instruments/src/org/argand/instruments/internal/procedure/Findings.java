package org.argand.instruments.internal.procedure;

import java.util.Optional;

/** The last column of each table of evidence. */
final class Findings {
    private Findings() {}

    static String of(TrialSpectrum trial, Optional<TrialSpectrum> chosen, String flaw) {
        if (chosen.isPresent() && chosen.get().equals(trial)) {
            return "chosen";
        }
        return flaw.isEmpty() ? "suitable" : flaw;
    }
}
