package org.argand.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;

/** Seeded spectra of a resistance and one arc, with 0.1 % noise. */
final class SimulatedCells {
    private final Random random = new Random(1);

    Spectrum arc(double seriesOhm, double arcOhm, Conditions conditions) {
        return Spectrum.of(
                        new Sweep(1e4, 1, 3).frequenciesHz(),
                        f -> new Complex(1 / arcOhm, 2 * Math.PI * f * 1e-3)
                                .reciprocal()
                                .plus(seriesOhm)
                                .times(new Complex(1 + 1e-3 * random.nextGaussian(), 1e-3 * random.nextGaussian())))
                .withConditions(conditions);
    }

    /** Cells whose arc doubles as {@code wear} goes from 0 to 1, each with its own contact and 3 % scatter in the arc. */
    List<Spectrum> worn(int cells) {
        List<Spectrum> spectra = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            double contact = 1 + 0.3 * random.nextDouble();
            double size = 2 + 0.06 * random.nextGaussian();
            for (int step = 0; step <= 5; step++) {
                Conditions conditions = Conditions.NONE
                        .with("sample", "cell " + cell)
                        .with("wear", step / 5.0, Unit.NONE)
                        .with("luck", random.nextDouble(), Unit.NONE)
                        .with("temperature", 298, Unit.KELVIN);
                spectra.add(arc(contact, size * (1 + step / 5.0), conditions));
            }
        }
        return spectra;
    }
}
