package org.argand.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.junit.jupiter.api.Test;

class DoubtsTest {
    @Test
    void anUnusualSettingPassesWithAWarning() {
        Setting<Double> thickness = Setting.number("thickness", Unit.METRE, "")
                .positive()
                .usually(1e-6, 0.03)
                .optional();
        assertEquals(2, thickness.parse("2"));
        assertEquals(Optional.empty(), thickness.doubt("2mm"));
        assertEquals(
                Optional.of(
                        "The setting thickness was read as 2.000 m, but is usually 1.0 µm to 30 mm; if that is wrong, write it with its unit."),
                thickness.doubt("2"));
    }

    @Test
    void warningsThatDifferInTheirNumbersAreGivenOnce() {
        Spectrum one = Spectrum.of(new double[] {1}, Complex::real);
        String name = one.origin().name();
        assertEquals(
                List.of(name + ": R1 is off by 2.5 %. Likewise for 1 more.", name + ": R2 is off by 3 %."),
                Result.builder()
                        .warningAbout(one, "R1 is off by 2.5 %.")
                        .warningAbout(one, "R2 is off by 3 %.")
                        .warningAbout(one, "R1 is off by 14 %.")
                        .build()
                        .notices()
                        .stream()
                        .map(Notice::text)
                        .toList());
    }
}
