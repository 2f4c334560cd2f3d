package org.argand.testkit;

import static org.argand.testkit.Checks.require;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.io.Importer;
import org.argand.core.io.Importer.Match;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;

/** What every importer must do. */
public final class ImporterContract {
    private static final int CUTS = 60;

    private ImporterContract() {}

    /**
     * Checks that an importer knows a sample of its format and claims no other files, that it reads the same in any
     * locale, and that the sample cut off anywhere gives a refusal, a warning or only true points.
     *
     * @param settings import options, written as {@code key=value}
     * @return what the sample holds, for the test to compare with known values
     */
    public static List<Measurement> check(Importer importer, byte[] sample, String... settings) {
        Checks.declared(importer.settings());
        Settings options = Settings.of(importer.settings(), Checks.pairs(settings));
        require(importer.recognise(source(sample)) != Match.NO, "the sample is not recognised");
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        byte[] prose = "Minutes of the meeting\nNothing was measured today.\n".getBytes(StandardCharsets.UTF_8);
        for (byte[] foreign : List.of(new byte[0], noise, prose)) {
            require(
                    importer.recognise(source(foreign)).compareTo(Match.FALLBACK) <= 0,
                    "a file of another kind is claimed");
        }

        List<Measurement> whole = read(importer, sample, options);
        require(!whole.isEmpty(), "the sample gives no measurement");
        Checks.repeatable(
                "what is read",
                () -> read(importer, sample, options).stream()
                        .map(Checks::content)
                        .toList());
        for (int cut = 1; cut <= Math.min(CUTS, sample.length - 1); cut++) {
            checkCut(importer, Arrays.copyOf(sample, sample.length - cut), options, whole);
            checkCut(importer, Arrays.copyOf(sample, (int) ((long) sample.length * cut / (CUTS + 1))), options, whole);
        }
        return whole;
    }

    private static void checkCut(Importer importer, byte[] start, Settings options, List<Measurement> whole) {
        String what = "the sample cut off after " + start.length + " bytes";
        Checks.survives(what, () -> {
            if (importer.recognise(source(start)) == Match.NO) {
                return;
            }
            List<List<Double>> truePoints = points(whole);
            List<Measurement> found = read(importer, start, options);
            boolean warned = found.stream()
                    .flatMap(measurement -> measurement.notices().stream())
                    .anyMatch(notice -> notice.level() == Notice.Level.WARNING);
            require(warned || truePoints.containsAll(points(found)), what + " gives a wrong number without a warning");
        });
    }

    private static List<List<Double>> points(List<Measurement> measurements) {
        List<List<Double>> points = new ArrayList<>();
        for (Measurement measurement : measurements) {
            for (int i = 0; i < measurement.size(); i++) {
                points.add(
                        switch (measurement) {
                            case Spectrum z -> List.of(z.frequencyHz(i), z.real(i), z.imaginary(i));
                            case TimeRecord t -> List.of(t.timeS(i), t.currentA(i), t.voltageV(i));
                        });
            }
        }
        return points;
    }

    private static Source source(byte[] content) {
        return Source.of("sample", content);
    }

    private static List<Measurement> read(Importer importer, byte[] content, Settings options) {
        try {
            return importer.read(source(content), options);
        } catch (IOException e) {
            throw InputException.of("sample", e);
        }
    }
}
