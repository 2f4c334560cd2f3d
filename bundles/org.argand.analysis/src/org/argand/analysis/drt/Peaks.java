package org.argand.analysis.drt;

import java.util.List;
import java.util.Optional;

/**
 * The peaks of a distribution, from the fastest to the slowest.
 *
 * @param fitted whether they are fitted arcs, and not areas between valleys
 * @param terms one arc for each peak, and the series terms that the data need
 * @param rival the arcs as they were fitted, if they describe the data; otherwise empty
 * @param tailFrom the time constant from which on the curve belongs to a tail; infinite if there is none
 * @param unclosed the other reading of a tail that bends over
 */
record Peaks(
        List<Peak> list,
        boolean fitted,
        List<ArcTerm> terms,
        List<ArcTerm> rival,
        double tailFrom,
        Optional<Peak> unclosed) {}
