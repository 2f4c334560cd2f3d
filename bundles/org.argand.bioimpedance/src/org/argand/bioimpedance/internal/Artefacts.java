package org.argand.bioimpedance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Context;

/** Signs in a tissue spectrum that the electrodes or leads have spoilt it. */
final class Artefacts {
    /** One sign, and what to do about it. */
    record Artefact(String name, String advice) {}

    /** A smaller change of the Cole values is not worth a warning. */
    private static final double NOTABLE_CHANGE = 0.01;

    private static final double NOTABLE_PHASE = Math.toRadians(0.5);
    private static final double NOTABLE_RISE = 0.02;

    private Artefacts() {}

    static List<Artefact> of(ColeFit used, boolean polarisation, boolean hook, Context context) {
        Spectrum data = used.fit().data().sorted();
        List<Artefact> found = new ArrayList<>();
        int[] inductive = IntStream.range(0, data.size())
                .filter(i -> data.impedance(i).arg() > NOTABLE_PHASE)
                .toArray();
        if (inductive.length > 1) {
            found.add(
                    new Artefact(
                            "inductive",
                            "The tissue looks inductive from " + hertz(data, inductive[0]) + " to "
                                    + hertz(data, inductive[inductive.length - 1])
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
                    "|Z| rises again above " + hertz(data, lowest)
                            + ", which a tissue's cannot. Suspect the contacts, or leave those points out with fmax."));
        }
        double hookChange = hook ? 0 : change(used, polarisation, true, context);
        if (hookChange > NOTABLE_CHANGE) {
            found.add(new Artefact(
                    "hook",
                    "The spectrum has a high-frequency hook, as from stray capacitance. Set hook=true to remove it, which changes the Cole values by up to "
                            + percent(hookChange) + "."));
        }
        double electrodeChange = polarisation ? 0 : change(used, true, hook, context);
        if (electrodeChange > NOTABLE_CHANGE) {
            found.add(new Artefact(
                    "polarisation",
                    "A series CPE fits clearly better, as from electrode polarisation or a second dispersion. Set polarisation=true to allow for it, which changes the Cole values by up to "
                            + percent(electrodeChange) + "."));
        }
        return found;
    }

    /** How far a larger model moves the Cole values; 0 unless the data clearly call for it. */
    private static double change(ColeFit used, boolean polarisation, boolean hook, Context context) {
        Spectrum data = used.fit().data();
        if (data.size() < 2 * used.fit().values().length) {
            return 0;
        }
        ColeFit larger = ColeFit.of(data, polarisation, hook, context);
        return larger.fit().bic() < used.fit().bic() - FittedCircuit.CLEAR_BIC ? used.differenceFrom(larger) : 0;
    }

    private static String hertz(Spectrum data, int point) {
        return Si.format(data.frequencyHz(point), Unit.HERTZ, 3);
    }

    private static String percent(double fraction) {
        return Si.format(100 * fraction, Unit.PERCENT, 2);
    }
}
