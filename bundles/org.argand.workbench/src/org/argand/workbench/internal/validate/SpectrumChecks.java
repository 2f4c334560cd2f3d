package org.argand.workbench.internal.validate;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.workbench.internal.session.LiveResults;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;

/** The Kramers-Kronig tests of the shown spectra, made in the background, and the masking of what fails them. */
public final class SpectrumChecks {
    private final Session session;
    private final LiveResults live;
    /** Reading a result point by point takes time, and a page asks again whenever one comes in. */
    private final Map<String, SpectrumCheck> read = new HashMap<>();

    /** The listener is called on the UI thread whenever tests have finished. */
    public SpectrumChecks(Session session, Runnable arrived) {
        this.session = session;
        live = new LiveResults(session, "validate", arrived);
    }

    /** Tests the shown spectra, with these settings of {@code validate}. */
    public void request(Map<String, String> settings) {
        Map<String, String> all = new HashMap<>(settings);
        all.put("output", "valid");
        read.keySet().removeIf(id -> session.project().find(id).isEmpty());
        live.request(session.selection().shown(), all);
    }

    public LiveResults live() {
        return live;
    }

    /** Nothing for a spectrum that cannot be tested. */
    public Optional<SpectrumCheck> of(LiveResults.Entry entry) {
        return entry.result()
                .map(result -> read.compute(
                        entry.dataset().id(),
                        (id, old) -> old != null && old.result() == result
                                ? old
                                : new SpectrumCheck(entry.dataset(), result)));
    }

    public List<SpectrumCheck> all() {
        return live.entries().stream().flatMap(entry -> of(entry).stream()).toList();
    }

    /** Masks what has failed, as one step of the undo history. A test of points that have changed since is passed over. */
    public void mask(List<SpectrumCheck> checks) {
        Selection selection = session.selection();
        session.edit(
                "Mask Failed Points",
                editor -> checks.stream()
                        .filter(check -> !check.failed().isEmpty()
                                && selection
                                        .project()
                                        .find(check.dataset().id())
                                        .equals(Optional.of(check.dataset())))
                        .forEach(check -> {
                            BitSet mask = selection.unused(check.dataset());
                            mask.or(check.failed());
                            editor.setMask(check.dataset().id(), mask);
                        }));
    }

    /** Such as "5 of 7 spectra pass". */
    public String summary() {
        long passed = all().stream().filter(SpectrumCheck::passes).count();
        int count = live.entries().size();
        return passed == count ? "All " + count + " spectra pass" : passed + " of " + count + " spectra pass";
    }

    /** A row for each of the live results. */
    public Table table() {
        Table.Builder table = Table.builder("validation", "Validation of each spectrum")
                .column("verdict", "Verdict")
                .column("failed", "Failed")
                .column("spectrum", "Spectrum")
                .column("valid_fmin", "Valid from", Unit.HERTZ)
                .column("valid_fmax", "Valid to", Unit.HERTZ)
                .column("residual_rms_percent", "Residuals, rms", Unit.PERCENT);
        for (LiveResults.Entry entry : live.entries()) {
            of(entry)
                    .ifPresentOrElse(
                            check -> table.row(
                                    check.word(),
                                    check.failed().cardinality(),
                                    entry.dataset().name(),
                                    check.result().number("valid_fmin"),
                                    check.result().number("valid_fmax"),
                                    100 * check.result().number("residual_rms")),
                            () -> table.row(
                                    "Untested",
                                    Double.NaN,
                                    entry.dataset().name(),
                                    Double.NaN,
                                    Double.NaN,
                                    Double.NaN));
        }
        return table.build();
    }
}
