package org.argand.benchmarks;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.battery.Cells;
import org.argand.core.Spectrum;
import org.argand.core.Table;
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

    private static void health(List<Spectrum> spectra) {
        Result result = Lab.run("battery-health", spectra);
        summary("health, cells left out", result);
        Table each = result.table("left_out");
        print(
                "its intervals are +-%.2f on average",
                (StatUtils.mean(each.numbers("high")) - StatUtils.mean(each.numbers("low"))) / 2);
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
