package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.argand.core.UsageException;
import org.argand.instruments.PlanCheck;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.argand.workbench.internal.forms.FormValues;
import org.argand.workbench.internal.instrument.PlanDraft;
import org.argand.workbench.internal.instrument.PlanDraft.Row;
import org.argand.workbench.internal.instrument.PlanSummary;
import org.argand.workbench.internal.instrument.StepFields;
import org.argand.workbench.internal.instrument.StepKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Editing a plan's text as a list of steps. */
class PlanDraftTest {
    private static final String TEXT = """
            argand-plan 1
            instrument simulator  circuit=R0-p(R1,C1)  C1=1 uF
            limits max_voltage=1 V
            # the sample
            with R0=20   R1=300  max_current=1 A   # measured in May

            rest 90 min
            for temperature in 15 °C, 25 °C
              # settle first
              REST  10 min    # long enough
              sweep 1k:1:5 amplitude=5 mV
            end  # of the temperatures
            prompt Take cell #2 out, x=1.
            """;
    private static final PlanDraft DRAFT = new PlanDraft(TEXT);

    private static Row row(PlanDraft draft, String start) {
        List<String> lines = draft.text().lines().map(String::strip).toList();
        return draft.row(lines.indexOf(lines.stream()
                        .filter(line -> line.startsWith(start))
                        .findFirst()
                        .orElseThrow()))
                .orElseThrow();
    }

    private static Stream<Row> all(List<Row> rows) {
        return rows.stream().flatMap(row -> Stream.concat(Stream.of(row), all(row.body())));
    }

    /** As the form does it. */
    private static PlanDraft fill(PlanDraft draft, Row row, Map<String, String> typed) {
        StepFields fields = new StepFields(
                StepKind.of(row.word()).orElseThrow(), draft.content(row).orElseThrow(), Lab.CATALOG);
        Map<String, String> entries = fields.entries();
        entries.putAll(typed);
        return draft.change(row, fields.line(new FormValues(fields.settings(), entries).text()))
                .draft();
    }

    private static PlanSummary checked(String text) {
        return new PlanSummary(new PlanDraft(text), PlanCheck.of(text, "", Lab.CATALOG));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plans/arrhenius.plan", "plans/battery.plan"})
    void aFormThatIsNotEditedChangesNothing(String example) throws IOException {
        for (PlanDraft draft : List.of(new PlanDraft(Files.readString(Checkout.example(example))), DRAFT)) {
            all(draft.rows())
                    .forEach(row -> assertEquals(
                            draft.text(), fill(draft, row, Map.of()).text()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void anEditTouchesOnlyItsOwnLine(String lineEnd) {
        PlanDraft draft = new PlanDraft(TEXT.replace("\n", lineEnd));
        assertEquals(
                draft.text().replace("REST  10 min    # long", "rest 2 h    # long"),
                fill(draft, row(draft, "REST"), Map.of("duration", "2 h")).text());
    }

    @Test
    void aBareNumberGetsTheUnitThatItsFieldShows() {
        assertEquals(
                TEXT.replace("90 min", "45 s"),
                fill(DRAFT, row(DRAFT, "rest"), Map.of("duration", "45")).text());
    }

    @Test
    void anOptionStaysOnTheLineThatHadIt() {
        assertEquals(
                TEXT.replace("with R0=20   R1=300  max_current=1 A   #", "with R1=500  max_current=1 A  noise=1%    #"),
                fill(
                                DRAFT,
                                row(DRAFT, "with"),
                                Map.of("further_settings", "C1=1 uF R1=500, max_current=1 A", "noise", "1%"))
                        .text());
    }

    @Test
    void anotherInstrumentLosesTheSettingsButKeepsTheLimits() {
        PlanDraft changed = fill(DRAFT, row(DRAFT, "instrument"), Map.of("instrument", "e4980a"));
        assertEquals(
                Map.of("max_current", "1 A"),
                changed.content(row(changed, "instrument")).orElseThrow().options());
        assertTrue(changed.text().contains("limits max_voltage=1 V"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 mV bias=3 V", "5 mV # rms", "5 mV\ncurrent 1 A"})
    void aValueCannotBecomeSomethingElse(String typed) {
        assertThrows(UsageException.class, () -> fill(DRAFT, row(DRAFT, "sweep"), Map.of("amplitude", typed)));
    }

    @Test
    void stepsMoveIntoAndOutOfLoops() {
        String loop = "for temperature in 15 °C, 25 °C\n";
        assertEquals(
                TEXT.replace("rest 90 min\n" + loop, loop + "  rest 90 min\n"),
                DRAFT.nest(row(DRAFT, "rest")).orElseThrow().draft().text());
        assertEquals(
                TEXT.replace("  sweep 1k:1:5 amplitude=5 mV\n", "")
                        .replace("prompt", "sweep 1k:1:5 amplitude=5 mV\nprompt"),
                DRAFT.unnest(row(DRAFT, "sweep")).orElseThrow().draft().text());
        assertEquals(
                TEXT.replace("rest 90 min\n", "").replace("prompt", "rest 90 min\nprompt"),
                DRAFT.move(row(DRAFT, "rest"), 1).orElseThrow().draft().text());
        assertEquals(Optional.empty(), DRAFT.move(row(DRAFT, "sweep"), 1));
        assertEquals(Optional.empty(), DRAFT.move(row(DRAFT, "rest"), -1), "no step goes above the equipment");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "INSTRUMENT")
    void aNewStepOfAnyKindCanRunWhereverItIsAdded(StepKind kind) {
        all(DRAFT.rows()).forEach(selected -> {
            PlanDraft.Edit edit = DRAFT.add(kind.example(), Optional.of(selected));
            assertEquals(kind.example(), edit.draft().raw(edit.line()));
            assertEquals(
                    Optional.empty(),
                    checked(edit.draft().text().replaceAll("max_\\w+=1 .", ""))
                            .check()
                            .problem(),
                    edit.draft().text());
            assertEquals(
                    TEXT,
                    edit.draft()
                            .remove(edit.draft().row(edit.line()).orElseThrow())
                            .draft()
                            .text());
        });
    }

    @Test
    void movingStepsAtRandomLosesNoLineAndKeepsThePlanSound() {
        Random random = new Random(17);
        PlanDraft draft = DRAFT.add("repeat 2", Optional.empty()).draft();
        List<String> lines = draft.text().lines().map(String::strip).sorted().toList();
        for (int i = 0; i < 300; i++) {
            List<Row> rows = all(draft.rows()).toList();
            Row row = rows.get(random.nextInt(rows.size()));
            List<PlanDraft.Edit> edits = new ArrayList<>();
            Stream.of(draft.move(row, 1), draft.move(row, -1), draft.nest(row), draft.unnest(row))
                    .forEach(edit -> edit.ifPresent(edits::add));
            if (!edits.isEmpty()) {
                PlanDraft.Edit edit = edits.get(random.nextInt(edits.size()));
                assertEquals(draft.raw(row.line()), edit.draft().raw(edit.line()));
                draft = edit.draft();
            }
            assertEquals(lines, draft.text().lines().map(String::strip).sorted().toList());
            assertEquals(Optional.empty(), checked(draft.text()).check().problem(), draft.text());
        }
    }

    @Test
    void aRowTakesTheTimeOfAllItsRounds() {
        PlanSummary summary = checked(TEXT);
        assertEquals("1 h 30 min", summary.time(row(DRAFT, "rest")));
        assertEquals("20 min", summary.time(row(DRAFT, "REST")));
        assertEquals("", summary.time(row(DRAFT, "prompt")));
        assertEquals(Optional.of(row(DRAFT, "REST")), summary.rowOf(6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep 1k:1:5 amplitude=5 V", "sweep 1k:1:5 amplitude=", "swep 1k:1:5"})
    void aFaultIsMarkedAtItsStep(String line) {
        PlanSummary summary = checked(TEXT.replace("sweep 1k:1:5 amplitude=5 mV", line));
        assertEquals(Optional.of(row(DRAFT, "sweep").line()), summary.faulty().map(Row::line));
        assertFalse(summary.verdict().contains("line "), summary.verdict());
    }

    @Test
    void aFaultInTheInstrumentsSettingsIsMarkedThere() {
        assertEquals(
                "instrument",
                checked(TEXT.replace("R1=300", "")).faulty().orElseThrow().word());
    }

    @Test
    void aLoopWithoutAnEndAndAStrayEndAreListed() {
        assertEquals(
                "for",
                checked(TEXT.replace("end ", "# ")).faulty().orElseThrow().word());
        assertEquals("end", checked(TEXT + "end\n").faulty().orElseThrow().word());
    }

    @Test
    void stepsAreTheSameWhateverTheCommentsAndTheEquipment() {
        assertTrue(
                DRAFT.hasStepsOf(new PlanDraft(TEXT.replace("# long enough", "").replace("1 V", "2 V"))));
        assertFalse(DRAFT.hasStepsOf(new PlanDraft(TEXT.replace("10 min", "11 min"))));
    }
}
