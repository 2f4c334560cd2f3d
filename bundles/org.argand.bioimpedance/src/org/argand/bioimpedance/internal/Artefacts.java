package org.argand.bioimpedance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;

/** Signs in a tissue spectrum that the electrodes or leads have spoilt it. */
final class Artefacts {
    /** One sign, and what to do about it. */
    record Artefact(String name, String advice) {}

    private static final double NOTABLE_PHASE = Math.toRadians(0.5);
    private static final double NOTABLE_RISE = 0.02;
    private static final double EXPLAINED = 0.015;

    private Artefacts() {}

    static List<Artefact> of(ColeFit used) {
        Spectrum data = used.data().sorted();
        // A delay that is fitted well explains an inductive end, and is taken out.

        boolean explained = used.terms().contains(ColeFit.Term.DELAY)
                && used.residuals().stream().allMatch(residual -> residual.abs() < EXPLAINED);
        List<Artefact> found = new ArrayList<>();
        int[] inductive = IntStream.range(0, data.size())
                .filter(i -> data.impedance(i).arg() > NOTABLE_PHASE)
                .toArray();
        if (inductive.length > 1 && !explained) {
            found.add(
                    new Artefact(
                            "inductive",
                            "The tissue looks inductive from " + Phrases.hertz(data.frequencyHz(inductive[0])) + " to "
                                    + Phrases.hertz(data.frequencyHz(inductive[inductive.length - 1]))
                                    + ", which no tissue is. That marks a false reading, most often from unequal contacts on the sensing leads; renew the electrodes."));
        }
        int lowest = IntStream.range(0, data.size())
                .reduce((a, b) -> data.modulus(a) <= data.modulus(b) ? a : b)
                .orElseThrow();
        if (data.size() - lowest > 2
                && data.modulus(data.size() - 1) > (1 + NOTABLE_RISE) * data.modulus(lowest)
                && data.modulus(data.size() - 2) > (1 + NOTABLE_RISE / 2) * data.modulus(lowest)) {
            found.add(new Artefact(
                    "rising modulus",
                    "|Z| rises again above " + Phrases.hertz(data.frequencyHz(lowest))
                            + ", which a tissue's cannot. Suspect the contacts, or leave those points out with fmax."));
        }
        return found;
    }
}
