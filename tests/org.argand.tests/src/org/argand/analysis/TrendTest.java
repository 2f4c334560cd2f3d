package org.argand.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.argand.analysis.trend.Arrhenius;
import org.argand.analysis.trend.Correlation;
import org.argand.analysis.trend.Estimate;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.analysis.trend.Trend;
import org.argand.analysis.trend.Variable;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

class TrendTest {
    private static final double[] X = {1, 2, 3, 4, 5};
    private static final double[] Y = {2, 4, 5, 4, 5};

    /** By hand: Sxx = 10, Sxy = 6, Σr² = 2.4, so s² = 0.8; Student's t for 3 degrees of freedom is 3.182446. */
    @Test
    void lineHasTheTextbookErrors() {
        PolynomialFit line = PolynomialFit.line(X, Y);
        assertEquals(2.2, line.coefficient(0), 1e-12);
        assertEquals(0.6, line.coefficient(1), 1e-12);
        assertEquals(Math.sqrt(0.08), line.stderr(1), 1e-12);
        assertEquals(Math.sqrt(0.88), line.stderr(0), 1e-12);
        assertEquals(-0.24, line.covariance(0, 1), 1e-12);
        assertEquals(0.6, line.rSquared(), 1e-12);
        assertEquals(4 + 3.182446 * Math.sqrt(0.96), line.predict(3, 0.95).high(), 1e-5);
    }

    @Test
    void aSlopeThatMayBeZeroSetsNoLimit() {
        Estimate estimate = PolynomialFit.line(X, Y).inverse(4, 0.95);
        assertEquals(3, estimate.value(), 1e-9);
        assertEquals(Double.POSITIVE_INFINITY, estimate.high());
    }

    @Test
    void inverseIntervalsCoverAsOftenAsTheyClaim() {
        Random random = new Random(1);
        int covered = 0;
        for (int trial = 0; trial < 500; trial++) {
            double[] y = Arrays.stream(X)
                    .map(x -> 2 * x + 0.1 * random.nextGaussian())
                    .toArray();
            covered += PolynomialFit.line(X, y)
                            .inverse(8.4 + 0.1 * random.nextGaussian(), 0.9)
                            .covers(4.2)
                    ? 1
                    : 0;
        }
        assertEquals(450, covered, 20);
    }

    @Test
    void parabolaIsInvertedOnItsOwnBranch() {
        PolynomialFit square = PolynomialFit.of(X, new double[] {1, 4, 9, 16, 25}, 2);
        assertEquals(2.5, square.inverse(6.25, 0.95).value(), 1e-9);
        assertFalse(square.inverse(25, 0.95).extrapolated());
        assertEquals(7, square.inverse(49, 0.95).value(), 1e-9);
        assertTrue(square.inverse(49, 0.95).extrapolated());
        assertThrows(InputException.class, () -> square.inverse(-1, 0.95));
        PolynomialFit valley = PolynomialFit.of(X, new double[] {4, 1, 0, 1, 4}, 2);
        assertThrows(InputException.class, () -> valley.inverse(2, 0.95));
        assertThrows(InputException.class, () -> PolynomialFit.line(new double[] {1, 1}, new double[] {1, 2}));
    }

    @Test
    void arrheniusRecoversTheEnergyUnderEachLaw() {
        double[] kelvin = {260, 280, 300, 330};
        double[] rate = Arrays.stream(kelvin)
                .map(t -> 3 * Math.exp(-0.5 * 11604.518 / t))
                .toArray();
        double[] resistance = Arrays.stream(rate).map(value -> 1 / value).toArray();
        double[] hopping = Arrays.stream(kelvin)
                .map(t -> Math.exp(-0.5 * 11604.518 / t) / t)
                .toArray();
        assertEquals(
                0.5, Arrhenius.fit(kelvin, rate, Arrhenius.Law.RATE).energy().value(), 1e-7);
        assertEquals(3, Arrhenius.fit(kelvin, rate, Arrhenius.Law.RATE).prefactor(), 1e-7);
        assertEquals(
                0.5,
                Arrhenius.fit(kelvin, resistance, Arrhenius.Law.RESISTANCE)
                        .energy()
                        .value(),
                1e-7);
        assertEquals(
                0.5,
                Arrhenius.fit(kelvin, hopping, Arrhenius.Law.RATE_TIMES_TEMPERATURE)
                        .energy()
                        .value(),
                1e-7);
    }

    @Test
    void replicatesAreComparedAtTheSameCondition() {
        Trend trend = Trend.of(
                Variable.of("cycle", "Cycle", Unit.NONE, new double[] {0, 10, 20, 20, 0}),
                Variable.of("r", "R", Unit.OHM, new double[] {1, 2, 3, 10, 2}),
                List.of("a", "a", "a", "b", "b"));
        assertEquals(new Trend.Level(10, 4, Math.sqrt(8), 2), trend.levels().get(1));
        assertArrayEquals(new double[] {0, 1, 2, 4, 0}, trend.changeFromFirst().values(), 1e-12);
        assertEquals(3, trend.change().value(), 1e-12);
        assertEquals(0.25, trend.slope().value(), 1e-12);
        assertEquals(0.15, trend.slope().stderr(), 1e-12);
    }

    @Test
    void fittedParametersStayWithTheirSpectra() {
        List<Spectrum> spectra = new ArrayList<>(new SimulatedCells().worn(2).reversed());
        spectra.set(4, spectra.get(4).select(i -> i == 0));
        double[] wear = Variable.condition(spectra, "wear").values();
        wear[4] = Double.NaN;
        Result result = Lab.run("trend", spectra, "against=wear", "circuit=rc");
        assertArrayEquals(wear, result.table("changes").numbers("R1"), 0.01);
        assertThrows(InputException.class, () -> Lab.run("trend", spectra, "against=wear", "sample=mistyped"));
    }

    @Test
    void correlationSkipsGaps() {
        Correlation cubic = Correlation.of(X, new double[] {1, 8, Double.NaN, 64, 125});
        assertEquals(1, cubic.spearman(), 1e-12);
        assertEquals(4, cubic.count());
        assertEquals(Math.sqrt(0.6), Correlation.of(X, Y).pearson(), 1e-12);
    }

    @Test
    void spectraAreInterpolatedButNeverExtrapolated() {
        Spectrum arc = Spectrum.of(Lab.grid(), f -> new Complex(1, f / 37).reciprocal());
        assertEquals(
                0,
                SpectrumCurve.of(arc).at(37).minus(new Complex(0.5, -0.5)).abs(),
                5e-4); // straight lines: up to 3e-3
        assertThrows(InputException.class, () -> SpectrumCurve.of(arc).at(2e5));
    }

    @Test
    void aSparseSweepOfACapacitorIsExactBetweenItsPoints() {
        Spectrum sparse = Spectrum.of(new double[] {1e5, 1e4, 1e3, 100, 10, 1}, f -> new Complex(0, -1e6 / f));
        for (double frequency : new double[] {2, 1300, 5e4}) {
            assertEquals(
                    -1e6, frequency * SpectrumCurve.of(sparse).at(frequency).im(), 1e-6);
        }
    }

    @Test
    void aConstantHasNoSlope() {
        PolynomialFit line = PolynomialFit.line(new double[] {0, 2, 4, 8}, new double[] {0.1, 0.1, 0.1, 0.1});
        assertEquals(0, line.coefficient(1), 0);
        assertEquals(0.1, line.coefficient(0), 0);
    }

    @Test
    void channelsAtSlightlyDifferentValuesMakeOneLevel() {
        List<String> channels = List.of("a", "a", "a", "b", "b", "b");
        Variable ohms = Variable.of("r", "R", Unit.OHM, new double[] {30, 20, 10, 32, 22, 12});
        for (Unit unit : List.of(Unit.KELVIN, Unit.SECOND)) {
            Variable logged = Variable.of("x", "x", unit, new double[] {300, 310, 320, 300.2, 309.8, 320.4});
            List<Trend.Level> levels = Trend.of(logged, ohms, channels).levels();
            assertEquals(
                    List.of(31.0, 21.0, 11.0),
                    levels.stream().map(Trend.Level::mean).toList());
            assertEquals(
                    List.of(2, 2, 2), levels.stream().map(Trend.Level::count).toList());
            assertEquals(320.2, levels.getLast().condition(), 1e-9);
        }
    }
}
