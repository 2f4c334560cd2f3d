package org.argand.instruments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

/** The settings procedure, live on the simulator and on recorded trials. */
class ChooseSettingsTest {
    private static final String CELL =
            "instrument=simulator circuit=L0-R0-p(R1,C1)-W1 L0=100n R0=40m R1=80m C1=0.1 W1=0.008 voltage_noise=5u ";

    private static Result choose(List<Spectrum> trials, String settings) {
        return Lab.run("choose-settings", trials, settings.split(" "));
    }

    @Test
    void theCurrentLimitsOfThePaper() {
        Result first = choose(List.of(), "impedance=130m max_amplitude=1.8Arms");
        assertEquals(0.192, first.number("amplitude_max"), 5e-4);
        assertEquals(5e-6, first.number("amplitude_min"), 1e-15);
        Result second = choose(List.of(), "impedance=6m max_amplitude=1.8Arms sweep=10k:0.1:10");
        assertEquals(1.8, second.number("amplitude_max"));
        assertEquals(0.5e-6, second.number("amplitude_min"), 1e-15);
        assertEquals(4.17, choose(List.of(), "impedance=6m").number("amplitude_max"), 5e-3);
    }

    @Test
    void aNoisyNonLinearRelaxingCell() {
        Result live = choose(
                List.of(),
                CELL
                        + "nonlinearity=25m charge_relaxation=40min thermal_relaxation=25min new_soc=40% new_temperature=35C");
        // Noise is 5 µV/(I·40 mΩ), below 0.5 % from 25 mA. The law takes (√2·I·80 mΩ/25 mV)²/8 of R1, which is 2/3 of
        // |Z|: 1 % at 77 mA.
        assertTrue(
                live.number("amplitude_rms") > 0.025 && live.number("amplitude_rms") < 0.077,
                live.text("amplitude_rms"));
        assertEquals(0.025 / 0.1303, live.number("amplitude_max"), 0.002);
        assertEquals(
                List.of(1e4, 0.1, 10.0),
                List.of(live.number("frequency_max"), live.number("frequency_min"), live.number("points_per_decade")));
        // Resistances start 20 % high, and 46 % high, so they are within 1 % after τ·ln 20 and about τ·ln 37.
        assertEquals(2400 * Math.log(20), live.number("rest_charge"), 900);
        assertEquals(1500 * Math.log(37), live.number("rest_temperature"), 900);

        Result recorded = choose(live.spectra(), "tolerance=1%");
        for (String key : List.of("amplitude_rms", "points_per_decade", "rest_charge", "rest_temperature")) {
            assertEquals(live.number(key), recorded.number(key), key);
        }
    }

    @Test
    void theTrialsStayWithinTheSafetyLimits() {
        Result result = choose(List.of(), CELL + "sweep=1k:1:4 ocv=3.7 max_voltage=3.71 max_current=1");
        assertEquals(0.9 * 0.01 / Math.sqrt(2), result.number("amplitude_max") * result.number("impedance"), 1e-9);
        assertTrue(result.values().containsKey("amplitude_rms"));
    }

    @Test
    void aCoatingIsNeverGivenTheLeastCurrentOfABattery() {
        // 5 µA through 10 MΩ would be 50 V.
        Result result =
                choose(List.of(), "instrument=simulator R1=10M C1=1n current_noise=1p max_voltage=0.1 sweep=100k:1:4");
        assertEquals(Unit.VOLT, result.quantity("amplitude_rms").unit());
        assertEquals(0.025, result.number("amplitude_max"));
    }

    @Test
    void noAmplitudeIsMadeUpWhenNoneIsQuiet() {
        Result result = choose(List.of(), "instrument=simulator noise=3% sweep=10k:10:5 control=voltage");
        assertFalse(result.values().containsKey("amplitude_rms"));
        assertTrue(result.notices().toString().contains("No amplitude"));
    }

    /** One arc that starts 20 % high, every quarter of an hour. */
    private static List<Spectrum> resting(double tauS, int count) {
        Random random = new Random(7);
        List<Spectrum> trials = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double scale = 1 + 0.2 * Math.exp(-900 * k / tauS);
            trials.add(Spectrum.of(
                            new Sweep(1e4, 1, 5).frequenciesHz(),
                            hertz -> new Complex(1, hertz / 100)
                                    .reciprocal()
                                    .plus(1)
                                    .times(new Complex(1 + 3e-4 * random.nextGaussian(), 3e-4 * random.nextGaussian())
                                            .times(scale)))
                    .withConditions(Conditions.NONE.with("rest_charge", 900 * k, Unit.SECOND)));
        }
        return trials;
    }

    @Test
    void aSlowRelaxationIsNotTakenForRestBecauseNeighboursAgree() {
        // With τ = 20 h, neighbours differ by 0.2 %, and all five by less than 1 %.
        Result slow = choose(resting(72_000, 5), "tolerance=1%");
        assertFalse(slow.values().containsKey("rest_charge"));
        assertTrue(slow.notices().toString().contains("watch for longer"));
        assertEquals(2700, choose(resting(800, 8), "tolerance=1%").number("rest_charge"));
    }

    @Test
    void spectraThatAreNoTrialsAreRefusedWithWhatIsMissing() {
        List<Spectrum> plain = List.of(resting(1, 1).getFirst().withConditions(Conditions.NONE));
        assertTrue(assertThrows(InputException.class, () -> choose(plain, "tolerance=1%"))
                .getMessage()
                .contains("amplitude_rms"));
    }
}
