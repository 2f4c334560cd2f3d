package org.argand.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.argand.core.InputException;
import org.argand.core.Origin;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Plot;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.junit.jupiter.api.Test;

class PagesTest {
    private static Outcome run(String file, double ohms) {
        Spectrum input = Spectrum.of(new double[] {1}, new double[] {ohms}, new double[] {0})
                .withOrigin(new Origin(file, 0, "text", false));
        return new Outcome.Done(
                List.of(input),
                Result.builder()
                        .value("verdict", "Verdict", Value.of("pass"))
                        .value("reason", "Reason", Value.of("A whole sentence about the " + ohms + " ohms."))
                        .value("points", "Points", Value.of(1, Unit.NONE))
                        .value("r", "Resistance", Value.of(ohms, Unit.OHM))
                        .build());
    }

    @Test
    void theSummaryOfManyRunsShowsWhatDiffersAndNamesEveryFailure() {
        Outcome failed = new Outcome.Failed(List.of(), new InputException("c.csv: no such file"));
        String page = HtmlReport.of("T", List.of(run("a/eis.csv", 1), failed, run("b/eis.csv", 2)))
                .html();
        String summary = page.substring(0, page.indexOf("<h2>"));
        assertEquals(
                List.of(
                        "Input",
                        "Verdict",
                        "Resistance",
                        "a/eis.csv",
                        "pass",
                        "1.000 Ω",
                        "b/eis.csv",
                        "pass",
                        "2.000 Ω"),
                Pattern.compile("<t[hd][^>]*>([^<]*)")
                        .matcher(summary)
                        .results()
                        .map(cell -> cell.group(1))
                        .toList());
        assertTrue(summary.contains("c.csv: no such file"));
    }

    @Test
    void aLongRecordIsDrawnWithFewPointsAndAllItsPeaks() {
        double[] times = IntStream.range(0, 100_003).asDoubleStream().toArray();
        double[] volts = new double[times.length];
        volts[54_321] = 7;
        List<Plot> plots =
                Summary.of(List.of(TimeRecord.of(times, times, volts))).plots();
        assertEquals(List.of("voltage", "current"), plots.stream().map(Plot::id).toList());
        double[] drawn = plots.getFirst().series().getFirst().y();
        assertTrue(drawn.length <= 8000);
        assertEquals(7, Arrays.stream(drawn).sum());
        assertEquals(
                100_002,
                Arrays.stream(plots.getLast().series().getFirst().x()).max().orElseThrow());
    }
}
