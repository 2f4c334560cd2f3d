package org.argand.workbench.internal.spectra;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.argand.project.Dataset;
import org.argand.workbench.internal.chart.Pick;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;

/** Leaves points of spectra out of every analysis, or takes them back. */
public final class Masks {
    private Masks() {}

    /** Masks or unmasks the points that were picked in a plot. */
    public static void toggle(Session session, List<Pick> picks) {
        Map<String, BitSet> points = new HashMap<>();
        picks.forEach(pick -> points.computeIfAbsent(pick.trace().owner().id(), id -> new BitSet())
                .set(pick.point()));
        toggle(session, points);
    }

    /**
     * Masks the points; or unmasks them, if all of them are masked. The points are given by dataset id. Those that the
     * shown fit has left out become masked as well, since that fit is then out of date and no longer names them.
     */
    public static void toggle(Session session, Map<String, BitSet> points) {
        Map<String, BitSet> masks = new HashMap<>();
        points.keySet()
                .forEach(id ->
                        session.project().find(Dataset.class, id).ifPresent(dataset -> masks.put(id, dataset.mask())));
        boolean unmask = masks.entrySet().stream()
                .allMatch(mask -> points.getOrDefault(mask.getKey(), new BitSet()).stream()
                        .allMatch(mask.getValue()::get));
        Selection selection = session.selection();
        session.edit(
                unmask ? "Unmask Points" : "Mask Points",
                editor -> masks.forEach((id, mask) -> {
                    selection
                            .project()
                            .find(Dataset.class, id)
                            .map(selection::leftOut)
                            .ifPresent(mask::or);
                    points.getOrDefault(id, new BitSet()).stream().forEach(point -> mask.set(point, !unmask));
                    editor.setMask(id, mask);
                }));
    }

    /** Unmasks all points of the selected spectra. */
    public static void clear(Session session) {
        session.edit(
                "Unmask All Points",
                editor -> session.selection().spectra().forEach(dataset -> editor.setMask(dataset.id(), new BitSet())));
    }
}
