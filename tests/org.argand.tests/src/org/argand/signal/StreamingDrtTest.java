package org.argand.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.argand.core.Complex;
import org.argand.core.Sweep;
import org.argand.core.TimeRecord;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

class StreamingDrtTest {
    @Test
    void thePapersExperimentIsWithinThreePercentOverTheArcsInOnePass() {
        Result result = Lab.run("streaming-drt", Recordings.bueschel(), "passes=1");
        assertTrue(result.number("converged_from") < 0.5 && result.number("converged_to") > 999);
        assertEquals(0, Recordings.worst(result.spectra().getFirst(), Recordings::pouchCell, 0.5, 1000), 0.03);
        assertEquals(0, Recordings.worst(result, Recordings::pouchCell), 0.035);
        assertEquals(3.7, result.number("open_circuit_voltage"), 1e-3);
        assertEquals(0.008, result.number("series_resistance"), 2e-4);
    }

    /** 1 MΩ in series with 2 MΩ parallel to 25 nF, under microamperes. */
    @Test
    void findsAnArcWhateverTheUnits() {
        TimeRecord data = Recordings.tones(
                1000,
                200_000,
                new Sweep(0.1, 100, 8).frequenciesHz(),
                1e-6,
                f -> Complex.ofFrequency(f)
                        .times(0.05)
                        .plus(1)
                        .reciprocal()
                        .times(2e6)
                        .plus(1e6));
        StreamingDrt drt = new StreamingDrt(1e-3, new double[] {0.005, 0.05, 0.5}, 1e-6, 0.05);
        for (int i = 0; i < data.size(); i++) {
            drt.add(data.currentA(i), data.voltageV(i));
        }
        assertEquals(1e6, drt.seriesResistanceOhm(), 2e3);
        assertEquals(2e6, drt.resistancesOhm()[1], 4e3);
        assertEquals(2e6, Arrays.stream(drt.resistancesOhm()).sum(), 4e3);
    }
}
