package org.argand.battery;

import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Value;
import org.argand.core.workflow.Result;
import org.argand.formats.DataFiles;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.argand.tests.Shared;

/** Battery spectra for the tests and the benchmark. */
public final class Cells {
    private Cells() {}

    static Spectrum exact(String circuit, double... values) {
        return Lab.circuit(circuit).simulate(values, Lab.grid());
    }

    /** An example's spectra. Its first lines give the values that made them. */
    static List<Spectrum> example(String name) {
        return new DataFiles(Lab.CATALOG).spectra(Checkout.example("battery/" + name));
    }

    /** The cell in a column of the row that starts with this text. */
    static Value cell(Table table, String row, String column) {
        return table.column(column)
                .get(table.rows().stream()
                        .map(cells -> cells.getFirst().display())
                        .toList()
                        .indexOf(row));
    }

    static double number(Table table, String row, String column) {
        return ((Value.Quantity) cell(table, row, column)).value();
    }

    /** The 1343 spectra of eight coin cells, from Zhang et al., Nat. Commun. 11, 1706 (2020). */
    public static List<Spectrum> coinCells() {
        return Lab.shared("data/series/coin-cell-ageing/spectra.csv");
    }

    /** Kollmeyer's 18650 cell at four temperatures. The files state its charge and its measured temperature. */
    public static List<Spectrum> cell18650() {
        DataFiles files = new DataFiles(Lab.CATALOG);
        return DataFiles.expand(Shared.path("data/series/cell-18650-soc-temperature"))
                .filter(file -> file.toString().endsWith(".csv"))
                .flatMap(file -> files.spectra(file).stream())
                .toList();
    }

    /** The thermometer's mean error from 30 to 90 % charge, while the temperature near this one was left out. */
    public static double temperatureError(Result calibration, List<Spectrum> spectra, double celsius) {
        Table leftOut = calibration.table("left_out");
        double[] truth = leftOut.numbers("truth");
        double[] estimates = leftOut.numbers("estimate");
        // The sweep that was broken off is not in the table.
        List<Spectrum> used =
                spectra.stream().filter(one -> one.minFrequencyHz() < 1).toList();
        return IntStream.range(0, truth.length)
                .filter(i -> Math.abs(truth[i] - 273.15 - celsius) < 4)
                .filter(i -> Math.abs(used.get(i).conditions().number("soc").orElseThrow() - 0.6) < 0.31)
                .mapToDouble(i -> Math.abs(estimates[i] - truth[i]))
                .average()
                .orElseThrow();
    }
}
