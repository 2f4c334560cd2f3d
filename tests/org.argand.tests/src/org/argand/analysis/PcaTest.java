package org.argand.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.argand.analysis.pca.Pca;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;
import org.argand.core.Value;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

class PcaTest {
    private final SimulatedCells cells = new SimulatedCells();

    /** Multiplying Z by eᵃ adds a to each of the N values of ln|Z|: one component, with the score a·√N. */
    @Test
    void aCommonFactorIsOneComponent() {
        Spectrum base = cells.arc(1, 2, Conditions.NONE);
        List<Spectrum> scaled = DoubleStream.of(-1, 0, 1)
                .mapToObj(a -> base.mapPoints(i -> base.impedance(i).times(Math.exp(a))))
                .toList();
        Pca pca = Pca.of(scaled, 3);
        assertEquals(1, pca.components());
        assertEquals(1, pca.explained(0), 1e-12);
        assertEquals(Math.sqrt(pca.frequenciesHz().length), pca.scores(scaled.get(2))[0], 1e-9);
    }

    @Test
    void classifiesNewSpectraAndMarksStrangers() {
        List<Spectrum> spectra = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            spectra.add(cells.arc(1 + 0.02 * i, 2 + 0.05 * (i % 2), Conditions.NONE.with("soil", "sand")));
            spectra.add(cells.arc(1 + 0.02 * i, 3 - 0.05 * (i % 3), Conditions.NONE.with("soil", "clay")));
        }
        spectra.add(cells.arc(1.03, 2.96, Conditions.NONE));
        spectra.add(cells.arc(5, 2, Conditions.NONE));
        Result result = Lab.run("pca", spectra, "label=soil");
        assertEquals(1, result.number("accuracy"));
        assertEquals(Value.of("clay"), result.table("classes").column("class").getFirst());
        assertEquals(
                List.of(Value.of("ok"), Value.of("foreign")),
                result.table("classes").column("status"));
    }
}
