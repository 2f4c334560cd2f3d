package org.argand.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.argand.tests.Printed;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What new users type, and what they must be told. */
class MistakesTest {
    private static final String DATA = "f,re,im\n100,1,-2\n10,3,-4\n";

    @TempDir
    Path folder;

    private Path data;

    @BeforeEach
    void writeData() throws IOException {
        data = Files.writeString(folder.resolve("a.csv"), DATA);
    }

    private static void assertTold(int status, String part, Object... args) {
        Printed printed = Printed.by(args);
        assertEquals(status, printed.status(), printed.err());
        assertEquals("", printed.out());
        assertTrue(printed.err().contains(part), printed.err());
    }

    @Test
    void aSlipOfTheFingerGetsTheNameThatWasMeant() {
        assertTold(2, "did you mean 'analyze'?", "analyse", data);
        assertTold(2, "did you mean 'fit-series'?", "run", "fit_series", data);
        assertTold(2, "did you mean '--circuit'?", "fit", data, "--circiut", "R");
        assertTold(2, "'argand --help' lists the commands", "frobnicate");
        assertTold(2, "a command is needed before", data);
        assertTold(2, "no FILE is taken", "simulate", data, "--circuit", "R");
        assertTold(2, "--circuit is needed", "fit", data, "randles");
    }

    @Test
    void aSideTableWithoutUnitsGetsOneReading() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "file,soc,temperature\na.csv,1,300\nb.csv,25,100\n");
        String out = Printed.by("read", data, "--conditions", table).out();
        assertTrue(out.contains("0.01000") && out.contains("300.0 °C"), out);
        Path named = Files.writeString(folder.resolve("soc1.csv"), DATA);
        assertTrue(Printed.by("read", named, "--pattern", "soc{soc}").out().contains("1 is 100 %"));
    }

    @Test
    void aFailureNamesItsFileOnce() throws IOException {
        Printed printed = Printed.by("conductivity", data, "--area", "1cm2");
        assertEquals(2, printed.err().split("a\\.csv").length, printed.err());

        Path empty = Files.writeString(folder.resolve("empty.csv"), "");
        Path summary = folder.resolve("summary.csv");
        Files.writeString(data, DATA + "1,5,-6\n");
        Printed.by("fit", empty, data, "--circuit", "R", "--export", summary);
        assertTrue(Files.readAllLines(summary).stream().anyMatch(line -> line.startsWith(empty + ",")));
    }

    @Test
    void aMeasurementTakesConditionsAndADefaultSweepThatFits() {
        String json = Printed.by(
                        "measure",
                        "--instrument",
                        "simulator",
                        "--condition",
                        "sample=A1",
                        "--condition",
                        "temperature=30C",
                        "--json")
                .out();
        assertTrue(json.contains("\"A1\"") && json.contains("303.15"), json);
        assertTold(2, "needs its unit", "measure", "--instrument", "simulator", "--condition", "temperature=30");
        assertTrue(Printed.by("measure", "--instrument", "4294a", "--dry-run")
                .out()
                .contains("100 kHz to 40.0 Hz"));
        assertTrue(Printed.by("measure", "--instrument", "nanovna", "--dry-run")
                .out()
                .contains("900 MHz to 50.0 kHz"));
    }

    @Test
    void aWaitInMIsNeitherMinutesNorMilliseconds() {
        assertTold(2, "write 10 min or 10 ms", "track", "--instrument", "simulator", "--duration", "10m");
        assertTold(2, "write 2 min or 2 ms", "measure", "--instrument", "simulator", "--settle", "2m");
    }

    @Test
    void anEmptyValueIsNotAnOptionLeftOut() {
        assertTold(2, "--max-voltage has an empty value", "measure", "--instrument", "simulator", "--max-voltage", "");
        assertTold(
                2, "max_current has an empty value", "measure", "--instrument", "simulator", "--set", "max_current=");
        assertTold(2, "temperature has an empty value", "read", data, "--condition", "temperature=");
    }

    @Test
    void anOptionThatCannotBeObeyedIsNotPassedOver() {
        assertTold(2, "add --export", "read", data, "--write", "part=spectra");
        assertTold(2, "web page", "read", data, "--report", folder.resolve("r.pdf"));
        assertTold(2, "'klingon' is unknown", "read", data, "--read", "encoding=klingon");
        assertTold(1, "columns=f,re finds no spectrum", "read", data, "--read", "columns=f,re");

        Path project = folder.resolve("p.argand");
        Printed.by("import", data, "--project", project).succeeded();
        assertTrue(Printed.by("read", project, "--read", "sign=negated", "--json")
                .err()
                .contains("sign was not applied"));
        assertEquals(
                "",
                Printed.by("read", project, "--read", "sign=auto", "decimal=comma", "--json")
                        .err());
    }

    @Test
    void nothingThatIsReadIsOverwritten() throws IOException {
        Path other = Files.writeString(folder.resolve("b.csv"), DATA);
        assertTold(2, "would overwrite an input", "read", folder, "--export", data);
        assertTold(2, "would overwrite an input", "read", other, "--conditions", data, "--export", data);
        assertTold(2, "would overwrite an input", "compensate", other, "--open", data, "--export", data);
        assertEquals(DATA, Files.readString(data));

        Path journal = folder.resolve("j.csv");
        assertTold(2, "both name", "measure", "--instrument", "simulator", "--journal", journal, "--export", journal);
        assertFalse(Files.exists(journal));
    }

    @Test
    void aPlanMayBeGivenAsTheFileAndInNotepadsEncoding() throws IOException {
        String text = "argand-plan 1\ninstrument simulator\nfor temperature 25 °C\nsweep 1k:100:1\nend\n";
        Path plan = Files.write(folder.resolve("p.plan"), text.getBytes("windows-1252"));
        assertTrue(Printed.by("plan", plan, "--dry-run").succeeded().out().contains("set temperature to 25 °C"));
    }

    @Test
    void theHelpOfReadListsTheOptionsOfBothDirections() {
        String help = Printed.by("read", "--help").succeeded().out();
        assertTrue(help.contains("  columns  ") && help.contains("svg, png, pdf: The id of the one plot"), help);
    }
}
