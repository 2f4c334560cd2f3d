package org.argand.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.argand.core.internal.linear.SymmetricEigen;
import org.argand.core.internal.linear.Vectors;
import org.junit.jupiter.api.Test;

class SymmetricEigenTest {
    /** The second difference on n points has the eigenvalues 2 − 2·cos(kπ/(n + 1)). */
    @Test
    void findsThoseOfTheSecondDifference() {
        int size = 12;
        double[][] matrix = new double[size][size];
        double[] expected = new double[size];
        for (int k = 0; k < size; k++) {
            int row = k;
            Arrays.setAll(matrix[k], column -> row == column ? 2 : Math.abs(row - column) == 1 ? -1 : 0);
            expected[k] = 2 - 2 * Math.cos((k + 1) * Math.PI / (size + 1));
        }
        assertArrayEquals(
                expected,
                Arrays.stream(SymmetricEigen.of(matrix).values()).sorted().toArray(),
                1e-14);
    }

    @Test
    void givesUnitEigenvectorsAlsoOfSingularMatrices() {
        Random random = new Random(1);
        for (int size = 1; size < 20; size++) {
            double[][] columns = new double[size][];
            Arrays.setAll(columns, k -> random.doubles(8, -1, 1).toArray());
            SymmetricEigen found = SymmetricEigen.of(Vectors.gram(columns));
            for (int k = 0; k < size; k++) {
                double[] stretched = found.vectors()[k].clone();
                Vectors.scale(stretched, found.values()[k]);
                assertArrayEquals(stretched, Vectors.project(Vectors.gram(columns), found.vectors()[k]), 1e-13);
                double[] unit = new double[size];
                unit[k] = 1;
                assertArrayEquals(unit, Vectors.project(found.vectors(), found.vectors()[k]), 1e-13);
            }
        }
    }
}
