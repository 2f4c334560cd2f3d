package org.argand.phantom.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Run;
import org.argand.formats.NumberTable;

/** Batches of gelatine with their salt in kg/m³, which is g/L, and their conductivity in S/m. */
record Batches(double[] salt, double[] conductivity, List<Notice> notices) {
    static final Setting<Path> FILE = Setting.inputFile(
                    "batches", "Your own batches, as columns nacl (g/L) and conductivity; by default the paper's")
            .optional();
    static final Unit CONCENTRATION = new Unit("kg/m^3");
    /** The paper's batch, in which 5 g are 0.80 % by weight per volume. */
    static final double PAPER_VOLUME = 625e-6;

    /** The paper's table 2: NaCl in gram, and the two resistances in ohm of a 50 mm cube at 10 kHz. */
    private static final double[][] PAPER = {
        {0, 61.60, 43.56}, {0.5, 27.42, 17.21}, {2.5, 6.25, 5.37}, {3.8, 4.04, 3.80}, {5, 3.51, 2.36}
    };

    private static final double PAPER_THICKNESS = 0.05;
    private static final String[] SALT = {"nacl", "salt", "concentration"};

    /** A column in per cent is read as plain fractions, which no gel takes above this. */
    private static final double LARGEST_FRACTION = 0.3;

    static Batches of(Run run) {
        return run.find(FILE).map(Batches::read).orElseGet(Batches::paper);
    }

    /** Solved anew from the resistances: the paper's own conductivities are 1 to 6 % low, and its 0.12 is a misprint of 1.12. */
    private static Batches paper() {
        return new Batches(
                Arrays.stream(PAPER)
                        .mapToDouble(row -> row[0] / 1000 / PAPER_VOLUME)
                        .toArray(),
                Arrays.stream(PAPER)
                        .mapToDouble(row -> VanDerPauw.solve(row[1], row[2], PAPER_THICKNESS)
                                .conductivity())
                        .toArray(),
                List.of(
                        Notice.info(
                                "The line is from the five batches of Kõiv et al., at 10 kHz and room temperature. Other gelatine differs, so measure what you make.")));
    }

    private static Batches read(Path file) {
        NumberTable table = NumberTable.read(file);
        double[] salt = table.numbers(CONCENTRATION, SALT);
        double[] conductivity = table.numbers(Unit.SIEMENS_PER_METRE, "conductivity", "sigma");
        if (table.find(SALT).orElseThrow().unit().equals(Unit.NONE)
                && Arrays.stream(salt).allMatch(value -> value <= LARGEST_FRACTION)) {
            throw new InputException(
                    file
                            + ": the salt seems to be in per cent; give it as nacl (g/L), where 1 % by weight per volume is 10 g/L");
        }
        Batches batches = new Batches(salt, conductivity, table.notices());
        if (batches.salt.length < 3) {
            throw new InputException(file + ": at least 3 batches are needed for a line with its error");
        }
        return batches;
    }

    PolynomialFit line() {
        return PolynomialFit.line(salt, conductivity);
    }

    Plot plot(Series... more) {
        List<Series> series = new ArrayList<>(line().curve("Line"));
        series.add(Series.points("Batches", salt, conductivity));
        series.addAll(List.of(more));
        return Plot.of(
                "calibration",
                "Conductivity against salt",
                Axis.linear("NaCl", new Unit("g/L")),
                Axis.linear("Conductivity", Unit.SIEMENS_PER_METRE),
                series);
    }
}
