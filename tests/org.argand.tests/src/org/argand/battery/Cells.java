package org.argand.battery;

import java.util.ArrayList;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.formats.DataFiles;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;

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

    /** Kollmeyer's 18650 cell, labelled with the chamber's temperature and the nominal charge. */
    static List<Spectrum> cell18650() {
        int[] percent = {100, 95, 90, 80, 70, 60, 50, 40, 30, 25, 20, 15, 10, 5};
        List<Spectrum> spectra = new ArrayList<>();
        for (int[] run : new int[][] {{-20, 10}, {0, 11}, {10, 13}, {25, 14}}) {
            for (int k = 0; k < run[1]; k++) {
                String file = "eis-" + Integer.toString(run[0]).replace("-", "minus") + "C/" + (k < 9 ? "0" : "")
                        + (k + 1) + ".csv";
                spectra.add(Lab.shared("data/series/cell-18650-soc-temperature/" + file)
                        .getFirst()
                        .withConditions(Conditions.NONE
                                .with("temperature", 273.15 + run[0], Unit.KELVIN)
                                .with("soc", percent[k] / 100.0, Unit.NONE)));
            }
        }
        return spectra;
    }
}
