package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Result;
import org.argand.report.Outline;
import org.argand.tests.Lab;
import org.argand.workbench.internal.forms.FieldText;
import org.argand.workbench.internal.forms.FormValues;
import org.argand.workbench.internal.forms.Offers;
import org.junit.jupiter.api.Test;

class FormsTest {
    private static List<Setting<?>> settings(String workflow) {
        return Job.settingsOf(
                Lab.CATALOG.require(ExtensionPoint.WORKFLOWS, workflow).get());
    }

    private static Setting<?> setting(String workflow, String key) {
        return settings(workflow).stream()
                .filter(setting -> setting.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static Object typed(Setting<?> setting, String text) {
        return setting.parse(FieldText.entered(setting, text));
    }

    private static List<Setting<?>> builtIn() {
        return Stream.concat(
                        Lab.CATALOG.list(ExtensionPoint.WORKFLOWS).stream()
                                .flatMap(workflow -> settings(workflow.id()).stream()),
                        Lab.CATALOG.list(ExtensionPoint.DRIVERS).stream()
                                .flatMap(driver -> driver.get().settings().stream()))
                .distinct()
                .toList();
    }

    @Test
    void aBareNumberIsInTheUnitBesideItsField() {
        assertEquals(0.002, typed(setting("conductivity", "thickness"), "2"));
        assertEquals(2e-4, typed(setting("conductivity", "area"), "2"));
        assertEquals(298.15, typed(setting("battery-model", "temperature"), "25"));
        assertEquals(298.15, typed(setting("phantom-match", "use_temperature"), "25"));
        assertEquals(0.35, typed(setting("battery-tortuosity", "porosity"), "35"));
        assertEquals(7870.0, typed(setting("corrosion-rate", "density"), "7.87"));
    }

    @Test
    void theUnitIsNotShownBesideTextThatHasItsOwn() {
        var millimetre = setting("conductivity", "thickness").field().unit();
        assertTrue(FieldText.isIn("2", millimetre));
        assertFalse(FieldText.isIn("2 m", millimetre));
        assertFalse(FieldText.isIn("20u", millimetre));
        assertTrue(FieldText.isIn("10k", setting("fit", "fmin").field().unit()));
    }

    @Test
    void everyDefaultMeansTheSameWhenItIsTypedAsShown() {
        for (Setting<?> setting : builtIn()) {
            setting.field().unit();
            setting.defaultText()
                    .filter(text -> setting.kind() == Setting.Kind.NUMBER || setting.kind() == Setting.Kind.NUMBERS)
                    .ifPresent(text -> assertEquals(
                            setting.parse(text), typed(setting, FieldText.shown(setting, text)), setting.key()));
        }
    }

    @Test
    void noFieldSpeaksOfOptionSyntax() {
        for (Setting<?> setting : builtIn()) {
            String words = setting.field().label() + " " + setting.field().help() + " "
                    + setting.field().choiceLabels();
            assertFalse(words.matches(".*(NAME=|LOW[:,]|PER_DECADE|--|'argand|R0=).*"), words);
        }
    }

    @Test
    void aDeclarationWithoutLabelsStillGetsWordsAndAUnit() {
        Setting<Double> share =
                Setting.number("noise_limit", Unit.NONE, "").between(0, 0.5).byDefault("5%");
        assertEquals("Noise limit", share.field().label());
        assertEquals(0.03, typed(share, "3"));
        FormValues values = new FormValues(List.of(share), Map.of("noise_limit", "60 %"));
        assertEquals(
                "'60 %' is out of range; it must be at least 0 % and at most 50 %",
                values.problem(share).orElseThrow());
        assertEquals(
                List.of("Automatic", "Least squares", "10mA"),
                Setting.choice("way", List.of("auto", "least-squares", "10mA"), "")
                        .field()
                        .choiceLabels());
    }

    @Test
    void listsBecomeRowsAndComeBack() {
        Setting<?> bounds = setting("fit", "bounds");
        List<List<String>> rows = List.of(List.of("R1", "1", ""), List.of("CPE1_1", "0.5", "1"));
        assertEquals(rows, FieldText.rows(bounds, "R1=1:, CPE1_1=0.5:1"));
        assertEquals("R1=1:,CPE1_1=0.5:1", FieldText.joined(bounds, rows));
        Setting<?> mask = setting("fit", "mask");
        assertEquals("50,90:110", FieldText.joined(mask, FieldText.rows(mask, "50,90:110")));
        assertTrue(FieldText.flaw(mask, List.of(List.of("1,5", ""))).contains("comma"));
        assertEquals("R1 needs a value", FieldText.flaw(setting("fit", "fix"), List.of(List.of("R1", ""))));
    }

    @Test
    void listsHoldWhatIsInstalledSelectedOrInTheCircuit() {
        Offers offers = new Offers(
                Lab.CATALOG,
                new FormValues(settings("analyze"), Map.of("circuit", "R0-p(R1,CPE1)")),
                () -> List.of(Conditions.NONE.with("cycle", 1, Unit.NONE)));
        assertTrue(offers.of(setting("analyze", "kind")).keySet().containsAll(List.of("", "battery", "tissue")));
        assertEquals("CPE1 n", offers.of(setting("analyze", "fix")).get("CPE1_1"));
        assertEquals(Map.of("cycle", "cycle"), offers.of(setting("trend", "against")));
    }

    @Test
    void aResultNamesParametersAsPeopleDoAndItsDataKeepTheirKeys() {
        Result fit = Lab.run(
                "fit",
                Lab.noisy(
                        Lab.circuit("R0-p(R1,CPE1)").simulate(new double[] {10, 100, 1e-5, 0.9}, Lab.grid()), 0.002, 1),
                "circuit=R0-p(R1,CPE1)");
        Table shown = new Outline(fit, Lab.CATALOG)
                .statisticalTables().stream()
                        .filter(table -> table.id().equals("correlations"))
                        .findFirst()
                        .orElseThrow();
        assertEquals(
                new Table.Column("CPE1_1", "CPE1 n", Unit.NONE), shown.columns().getLast());
        assertEquals("CPE1 n", shown.column("parameter").getLast().display());
        assertEquals(
                "CPE1_1",
                fit.table("correlations").column("parameter").getLast().display());
    }
}
