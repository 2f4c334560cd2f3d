package org.argand.phantom.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Run;
import org.argand.formats.NumberTable;

/** Batches of gelatine with their salt in kg/m³, which is g/L, and their conductivity in S/m at one temperature. */
record Batches(double[] salt, double[] conductivity, double kelvin, List<Notice> notices) {
    static final Setting<Path> FILE = Setting.inputFile(
                    "batches",
                    "Your own batches, as columns nacl (g/L), conductivity and perhaps temperature; by default the paper's")
            .optional()
            .labelled("Your own batches");
    static final Setting<Double> TEMPERATURE =
            SaltWater.temperature("temperature", "Temperature", "The temperature at which the phantom will be used");
    static final Unit CONCENTRATION = new Unit("kg/m^3");
    /** The paper's batch, in which 5 g are 0.80 % by weight per volume. */
    static final double PAPER_VOLUME = 625e-6;

    /** The paper's table 2: NaCl in gram, and the two resistances in ohm of a 50 mm cube at 10 kHz. */
    private static final double[][] PAPER = {
        {0, 61.60, 43.56}, {0.5, 27.42, 17.21}, {2.5, 6.25, 5.37}, {3.8, 4.04, 3.80}, {5, 3.51, 2.36}
    };

    private static final int FEWEST_FOR_A_BEND = 5;
    private static final double PAPER_THICKNESS = 0.05;
    private static final String[] SALT = {"nacl", "salt", "concentration"};

    /** A column in per cent is read as plain fractions, which no gel takes above this. */
    private static final double LARGEST_FRACTION = 0.3;

    static Batches of(Run run) {
        Batches measured = run.find(FILE).map(Batches::read).orElseGet(Batches::paper);
        return run.find(TEMPERATURE).map(measured::at).orElse(measured);
    }

    private Batches at(double other) {
        List<Notice> all = new ArrayList<>(notices);
        all.add(Notice.info("The batches are corrected from " + Phrases.temperature(kelvin) + " to "
                + Phrases.temperature(other) + ", as for salt water."));
        return new Batches(
                salt,
                Arrays.stream(conductivity)
                        .map(value -> value * SaltWater.rise(kelvin, other))
                        .toArray(),
                other,
                all);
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
                SaltWater.ROOM_K,
                List.of(
                        Notice.info(
                                "The line is from the five batches of Kõiv et al., at 10 kHz and room temperature, taken as 22 °C. Other gelatine differs, so measure what you make.")));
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
        if (salt.length < 3) {
            throw new InputException(file + ": at least 3 batches are needed for a line with its error");
        }
        double[] kelvin = SaltWater.logged(table)
                .orElseGet(() -> DoubleStream.generate(() -> SaltWater.ROOM_K)
                        .limit(salt.length)
                        .toArray());
        double mean = StatUtils.mean(kelvin);
        List<Notice> notices = new ArrayList<>(table.notices());
        if (StatUtils.max(kelvin) > StatUtils.min(kelvin)) {
            notices.add(Notice.info(
                    "Each batch is corrected to their mean temperature, " + Phrases.temperature(mean) + "."));
        }
        return new Batches(
                salt,
                IntStream.range(0, salt.length)
                        .mapToDouble(i -> conductivity[i] * SaltWater.rise(kelvin[i], mean))
                        .toArray(),
                mean,
                notices);
    }

    PolynomialFit line() {
        return PolynomialFit.line(salt, conductivity);
    }

    /** The line, or a parabola if each further gram clearly adds less, as with much salt, and it still rises throughout. */
    PolynomialFit curve() {
        if (Arrays.stream(salt).distinct().count() < FEWEST_FOR_A_BEND) {
            return line();
        }
        PolynomialFit bent = PolynomialFit.of(salt, conductivity, 2);
        return bent.coefficient(2) < -3 * bent.stderr(2) && bent.slopeAt(StatUtils.max(salt)) > 0 ? bent : line();
    }

    Plot plot(Series... more) {
        List<Series> series = new ArrayList<>(curve().curve("Fit"));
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
