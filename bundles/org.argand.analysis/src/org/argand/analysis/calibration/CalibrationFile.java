package org.argand.analysis.calibration;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Unit;
import org.argand.core.internal.json.JsonNode;
import org.argand.core.internal.json.JsonWriter;
import org.argand.core.io.AtomicFile;

/** A calibration as JSON, with what a person wants to know at the top. Numbers keep all their digits. */
final class CalibrationFile {
    private static final String FORMAT = "argand-calibration";
    private static final String RESPONSE = "response";
    private static final int VERSION = 1;
    private static final int MOST_BYTES = 8 << 20;

    private CalibrationFile() {}

    static void write(Calibration calibration, Path file) {
        Accuracy accuracy = calibration.accuracy();
        Estimator estimator = calibration.estimator;
        Map<String, Object> root = object(
                "format",
                FORMAT,
                "version",
                VERSION,
                "target",
                calibration.target(),
                "unit",
                calibration.unit().id(),
                "range",
                new double[] {calibration.intervals.low(), calibration.intervals.high()},
                "accuracy",
                object(
                        "spectra", accuracy.spectra(),
                        "groups", accuracy.groups(),
                        "left_out", accuracy.leftOut(),
                        "mae", accuracy.meanError(),
                        "guess_mae", accuracy.guessError(),
                        "level", accuracy.level(),
                        "coverage", accuracy.coverage()),
                "half_widths",
                calibration.intervals.halfWidths(),
                "distance_limit",
                calibration.domain.distanceLimit(),
                "spread_limit",
                calibration.domain.spreadLimit(),
                "conditions",
                calibration.domain.conditions(),
                "frequency_hz",
                estimator.frequenciesHz(),
                "terms",
                estimator.terms().stream().map(CalibrationFile::describe).toList(),
                "references",
                Arrays.stream(estimator.references())
                        .map(z -> object(
                                "z_real_ohm",
                                        Arrays.stream(z)
                                                .mapToDouble(Complex::re)
                                                .toArray(),
                                "z_imag_ohm",
                                        Arrays.stream(z)
                                                .mapToDouble(Complex::im)
                                                .toArray()))
                        .toList());
        calibration
                .intervals
                .response()
                .ifPresent(response ->
                        root.put(RESPONSE, object("means", response.means(), "reaches", response.reaches())));
        AtomicFile.write(file, out -> out.write(JsonWriter.indented(root)));
    }

    private static Map<String, Object> describe(EstimatorTerm term) {
        return switch (term) {
            case EstimatorTerm.Regression(double share, RegressionBasis basis, double[] weights) ->
                object(
                        "share",
                        share,
                        "view",
                        basis.view.name().toLowerCase(Locale.ROOT),
                        "width",
                        basis.width,
                        "mean",
                        basis.mean,
                        "gain",
                        basis.gain,
                        "weights",
                        weights);
            case EstimatorTerm.Lookup(Signal signal, double[] targets, double[] signals) ->
                object("signal", signal.name().toLowerCase(Locale.ROOT), "targets", targets, "signals", signals);
        };
    }

    private static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            fields.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return fields;
    }

    static Calibration read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES);
        } catch (IOException e) {
            throw InputException.of("cannot read " + file, e);
        }
        try {
            JsonNode root = JsonNode.parse(bytes);
            if (!root.get("format").text().equals(FORMAT)) {
                throw root.get("format").wrong(FORMAT);
            }
            if (root.get("version").number() == VERSION) {
                return calibration(root);
            }
        } catch (InputException e) {
            String cause = bytes.length == MOST_BYTES ? "it is larger than 8 MB" : e.getMessage();
            throw new InputException(
                    file + " is no usable calibration: " + cause + "; give a file that a calibration saved", e);
        }
        throw new InputException(file + " is a calibration of another format version than " + VERSION
                + "; update Argand, or calibrate again");
    }

    private static double finite(JsonNode node) {
        if (!Double.isFinite(node.number())) {
            throw node.wrong("a finite number");
        }
        return node.number();
    }

    private static List<JsonNode> some(JsonNode list) {
        if (list.items().isEmpty()) {
            throw list.wrong("a list with something in it");
        }
        return list.items();
    }

    private static double[] numbers(JsonNode list) {
        return some(list).stream().mapToDouble(CalibrationFile::finite).toArray();
    }

    private static double[] numbers(JsonNode list, int count) {
        double[] numbers = numbers(list);
        if (numbers.length != count) {
            throw list.wrong(count + " numbers");
        }
        return numbers;
    }

    private static <E extends Enum<E>> E constant(JsonNode name, E[] constants) {
        return Arrays.stream(constants)
                .filter(one -> one.name().equalsIgnoreCase(name.text()))
                .findFirst()
                .orElseThrow(() -> name.wrong("a known name"));
    }

    private static Calibration calibration(JsonNode root) {
        double[] range = numbers(root.get("range"), 2);
        if (range[0] >= range[1]) {
            throw root.get("range").wrong("rising");
        }
        double[] halfWidths = numbers(root.get("half_widths"));
        if (halfWidths.length < 2 || Arrays.stream(halfWidths).anyMatch(half -> half < 0)) {
            throw root.get("half_widths").wrong("several numbers, none negative");
        }
        Map<String, double[]> conditions = new TreeMap<>();
        for (String name : root.get("conditions").members().keySet()) {
            JsonNode ends = root.get("conditions").get(name);
            conditions.put(name, numbers(ends, (some(ends).size() + 1) / 2 * 2));
        }
        JsonNode accuracy = root.get("accuracy");
        return new Calibration(
                root.get("target").text(),
                new Unit(root.get("unit").text()),
                estimator(root),
                new PredictionIntervals(range[0], range[1], halfWidths, response(root)),
                new Domain(finite(root.get("distance_limit")), finite(root.get("spread_limit")), conditions),
                new Accuracy(
                        (int) finite(accuracy.get("spectra")),
                        (int) finite(accuracy.get("groups")),
                        accuracy.get("left_out").text(),
                        finite(accuracy.get("mae")),
                        finite(accuracy.get("guess_mae")),
                        finite(accuracy.get("level")),
                        finite(accuracy.get("coverage"))));
    }

    private static Optional<Response> response(JsonNode root) {
        if (!root.has(RESPONSE)) {
            return Optional.empty();
        }
        double[] means = numbers(root.get(RESPONSE).get("means"));
        if (means.length < 2) {
            throw root.get(RESPONSE).get("means").wrong("several numbers");
        }
        return Optional.of(new Response(means, numbers(root.get(RESPONSE).get("reaches"), means.length)));
    }

    private static Estimator estimator(JsonNode root) {
        double[] frequencies = numbers(root.get("frequency_hz"));
        List<JsonNode> stored = some(root.get("references"));
        Complex[][] references = new Complex[stored.size()][frequencies.length];
        for (int i = 0; i < references.length; i++) {
            double[] real = numbers(stored.get(i).get("z_real_ohm"), frequencies.length);
            double[] imaginary = numbers(stored.get(i).get("z_imag_ohm"), frequencies.length);
            Arrays.setAll(references[i], k -> new Complex(real[k], imaginary[k]));
        }
        List<EstimatorTerm> terms = new ArrayList<>();
        for (JsonNode term : some(root.get("terms"))) {
            terms.add(term.has("signal") ? lookup(term) : regression(term, references));
        }
        return new Estimator(frequencies, references, terms);
    }

    private static EstimatorTerm lookup(JsonNode term) {
        double[] signals = numbers(term.get("signals"));
        if (signals.length < 2 || !SingleFrequency.isMonotonic(signals)) {
            throw term.get("signals").wrong("rising or falling throughout");
        }
        return new EstimatorTerm.Lookup(
                constant(term.get("signal"), Signal.values()), numbers(term.get("targets"), signals.length), signals);
    }

    private static EstimatorTerm regression(JsonNode term, Complex[][] references) {
        FeatureView view = constant(term.get("view"), FeatureView.values());
        int size = view.size(references[0].length);
        RegressionBasis basis = new RegressionBasis(
                view,
                finite(term.get("width")),
                numbers(term.get("mean"), size),
                numbers(term.get("gain"), size),
                references);
        return new EstimatorTerm.Regression(
                finite(term.get("share")), basis, numbers(term.get("weights"), basis.size()));
    }
}
