package org.argand.benchmarks;

import java.util.List;
import java.util.Locale;
import org.argand.analysis.calibration.Calibration;
import org.argand.analysis.calibration.Calibrator;
import org.argand.analysis.calibration.Groups;
import org.argand.analysis.trend.Estimate;
import org.argand.analysis.trend.Variable;
import org.argand.battery.Cells;
import org.argand.core.Spectrum;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.argand.tests.Product;
import org.argand.tests.Shared;

/** The whole coin-cell series as one command, and the estimators' errors on both real series. */
public final class BatteryBenchmark {
    private BatteryBenchmark() {}

    public static void main(String[] args) {
        String file = Shared.path("data/series/coin-cell-ageing/spectra.csv").toString();
        double study = seconds("battery-study", file);
        double fit = seconds("fit", file, "--circuit", "battery-two-arcs");
        print(
                "battery-study of 1343 spectra, whole process on %d cores: %.1f s; %.2f times a plain fit of a given circuit",
                Runtime.getRuntime().availableProcessors(), study, study / fit);
        health(Cells.coinCells());
        List<Spectrum> states = Cells.cell18650();
        Result temperature = Lab.run("battery-temperature", states);
        print(
                "temperature from 30 to 90 %% charge: %.2f K at 0 degC, %.2f K at 10 degC",
                Cells.temperatureError(temperature, states, 0), Cells.temperatureError(temperature, states, 10));
        summary("temperature, all", temperature);
        summary("charge, levels left out", Lab.run("battery-charge", states));
        summary("charge, temperatures left out", Lab.run("battery-charge", states, "group=temperature"));
    }

    /** Calibrates anew on each seven cells, so that not even the intervals know of the eighth. */
    private static void health(List<Spectrum> spectra) {
        List<String> cells = Variable.names(spectra, "sample");
        double error = 0;
        double covered = 0;
        double width = 0;
        double outside = 0;
        for (String cell : cells.stream().distinct().toList()) {
            List<Spectrum> others = spectra.stream()
                    .filter(one -> !Variable.name(one, "sample").equals(cell))
                    .toList();
            Calibration calibration = new Calibrator(
                            others, Variable.condition(others, "q"), Groups.of(others, "sample"))
                    .run(Context.of(Lab.CATALOG))
                    .calibration();
            for (int i = 0; i < spectra.size(); i++) {
                if (cells.get(i).equals(cell)) {
                    Estimate estimate = calibration.estimate(spectra.get(i)).estimate();
                    double truth = spectra.get(i).conditions().number("q").orElseThrow();
                    error += Math.abs(estimate.value() - truth);
                    covered += estimate.covers(truth) ? 1 : 0;
                    width += (estimate.high() - estimate.low()) / 2;
                    outside += estimate.extrapolated() ? 1 : 0;
                }
            }
        }
        int count = spectra.size();
        print(
                "health of an unseen cell: mean error %.4f; 95 %% intervals of +-%.2f cover %.3f; %.3f flagged as outside",
                error / count, width / count, covered / count, outside / count);
    }

    private static void summary(String name, Result result) {
        print(
                "%s: mean error %.3f, guessing %.3f, coverage %.2f, %s",
                name,
                result.number("mae"),
                result.number("guess_mae"),
                result.number("coverage"),
                result.text("verdict"));
    }

    private static double seconds(String... args) {
        ProcessBuilder process =
                new ProcessBuilder(Product.home().resolve("argand").toString());
        process.command().addAll(List.of(args));
        long start = System.nanoTime();
        Product.finish(process).succeeded();
        return (System.nanoTime() - start) / 1e9;
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
