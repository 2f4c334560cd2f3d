package org.argand.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotProductTest {
    @ParameterizedTest
    @CsvSource({"0,0", "1,0", "2,0", "3,0", "5,0", "8,0", "11,0", "7,3", "9,4", "4,4"})
    void fillsEveryPairButTheKnownOnes(int count, int known) {
        double[][] vectors = new double[count][];
        Arrays.setAll(vectors, k -> new double[] {1, k, k * k});
        double[][] products = new double[count][count];
        DotProduct.ofPairs(vectors, known, products);
        for (int j = 0; j < count; j++) {
            for (int k = 0; k < count; k++) {
                assertEquals(j < known && k < known ? 0 : 1 + j * k + j * j * k * k, products[j][k]);
            }
        }
    }
}
