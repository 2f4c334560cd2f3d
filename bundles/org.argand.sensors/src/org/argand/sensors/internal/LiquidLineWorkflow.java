package org.argand.sensors.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;

/** The line Z′ = D·|Z″| + R0 through a capacitive sensor's low-frequency points: D is the wall's loss, R0 the liquid's resistance. */
public final class LiquidLineWorkflow implements Workflow {
    private static final Setting<Path> CALIBRATION = Setting.inputFile(
                    "calibration", "A table of r0 against thickness, or against conductivity")
            .optional()
            .labelled("Calibration table");
    private static final Setting<Double> FULL = Setting.number(
                    "full_r0", Unit.OHM, "R0 of the full tank, to tell a film from it")
            .positive()
            .optional()
            .labelled("R0 of the full tank");
    private static final Setting<Double> MARGIN = Setting.number(
                    "margin", Unit.NONE, "How far above that R0 a film must be")
            .between(0, 10)
            .byDefault("3 %");
    /** Without fmax, the points up to this multiple of the lowest frequency are used. */
    private static final double DEFAULT_SPAN = 6.5;

    private static final int FEWEST_POINTS = 4;
    private static final double NOTABLE_BEND = 0.02;

    @Override
    public List<Setting<?>> settings() {
        return List.of(FrequencyRange.MIN, FrequencyRange.MAX, CALIBRATION, FULL, MARGIN);
    }

    @Override
    public boolean needsMeasuredOhms() {
        return true;
    }

    @Override
    public Result run(Run run) {
        Spectrum band = FrequencyRange.apply(run.settings(), run.spectrum());
        double top = run.find(FrequencyRange.MAX).orElse(DEFAULT_SPAN * band.minFrequencyHz());
        Spectrum used = band.select(i -> band.frequencyHz(i) <= top);
        if (used.size() < FEWEST_POINTS || Arrays.stream(used.imaginaryParts()).anyMatch(part -> part >= 0)) {
            throw new InputException("the line needs at least " + FEWEST_POINTS
                    + " points, all capacitive; choose them with fmin and fmax");
        }
        double[] reactance = Arrays.stream(used.imaginaryParts()).map(Math::abs).toArray();
        PolynomialFit line = PolynomialFit.line(reactance, used.realParts());
        PolynomialFit bent = PolynomialFit.of(reactance, used.realParts(), 2);
        boolean bends = Math.abs(bent.coefficient(2)) > 3 * bent.stderr(2);
        Value.Quantity r0 = CircuitChoice.widened(
                Value.of(line.coefficient(0), Unit.OHM, line.stderr(0)), 1, bends ? bent.coefficient(0) : Double.NaN);
        if (r0.value() <= 0) {
            throw new InputException(
                    "the line gives no positive R0; the points are too noisy, or their frequency too low, for the liquid to show");
        }
        Result.Builder result = Result.builder()
                .value("r0", "R0", r0)
                .value("dissipation", "D", line.coefficient(1), Unit.NONE, line.stderr(1))
                .value("fmin", "From", used.minFrequencyHz(), Unit.HERTZ)
                .value("fmax", "To", used.maxFrequencyHz(), Unit.HERTZ);
        if (line.coefficient(1) < -2 * line.stderr(1)) {
            result.warning(
                    "D is negative, which a wall's loss cannot be. These points lie on an arc, so R0 means little; use lower frequencies.");
        }
        if (bends && Math.abs(bent.coefficient(0) / r0.value() - 1) > NOTABLE_BEND) {
            result.warning(
                    "The points bend, so R0 depends on the band. Use frequencies below the liquid's arcs, or the same band as in the calibration.");
        }
        List<String> answer = new ArrayList<>();
        run.find(CALIBRATION).ifPresent(file -> answer.add(LayerCalibration.apply(file, r0, result)));
        run.find(FULL).ifPresent(full -> answer.add(state(r0, full * (1 + run.get(MARGIN)), result)));
        answer.add("The liquid's resistance R0 is " + Phrases.magnitude(r0) + Phrases.state(used.conditions()) + ".");
        result.answer(answer.toArray(String[]::new));
        double widest = Arrays.stream(reactance).max().orElseThrow();
        return result.plot(Plot.of(
                        "line",
                        "Low-frequency line",
                        Axis.linear("−Z″", Unit.OHM),
                        Axis.linear("Z′", Unit.OHM),
                        Series.points("Data", reactance, used.realParts()),
                        Series.line("Line", new double[] {0, widest}, new double[] {r0.value(), line.at(widest)})))
                .build();
    }

    private static String state(Value.Quantity r0, double thresholdOhm, Result.Builder result) {
        boolean open = Math.abs(r0.value() - thresholdOhm) < 2 * r0.stderr();
        boolean film = r0.value() > thresholdOhm;
        result.text("state", "The sensor sees", open ? "cannot tell" : film ? "film" : "full");
        return open
                ? "A film cannot be told from a full tank."
                : film ? "The sensor sees a film." : "The sensor sees a full tank.";
    }
}
