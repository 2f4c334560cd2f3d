package org.argand.tests;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.argand.circuit.Circuit;
import org.argand.core.Complex;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.catalog.Catalog;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Result;
import org.argand.formats.DataFiles;

/** The whole product as plain jars, for tests. */
public final class Lab {
    public static final Catalog CATALOG = Catalog.fromClassPath();

    private Lab() {}

    /** 100 kHz to 10 mHz at 10 points a decade. */
    public static double[] grid() {
        return new Sweep(1e5, 1e-2, 10).frequenciesHz();
    }

    public static Circuit circuit(String text) {
        return Circuit.parse(text, CATALOG);
    }

    /** The spectra of a file in the shared folder. */
    public static List<Spectrum> shared(String relative) {
        return new DataFiles(CATALOG).spectra(Shared.path(relative));
    }

    /** Runs a workflow with settings written as {@code key=value}. */
    public static Result run(String workflow, List<? extends Measurement> inputs, String... settings) {
        Map<String, String> given = new HashMap<>();
        for (String setting : settings) {
            String[] pair = setting.split("=", 2);
            given.put(pair[0], pair[1]);
        }
        return Job.of(Context.of(CATALOG), workflow, given).run(inputs);
    }

    public static Result run(String workflow, Measurement input, String... settings) {
        return run(workflow, List.of(input), settings);
    }

    /** Whether one of a result's warnings has these words. */
    public static boolean warns(Result result, String words) {
        return result.notices().stream()
                .anyMatch(notice ->
                        notice.level() == Notice.Level.WARNING && notice.text().contains(words));
    }

    /** With seeded noise of this share of |Z| on each part. */
    public static Spectrum noisy(Spectrum exact, double share, int seed) {
        Random random = new Random(seed);
        return exact.mapPoints(i -> exact.impedance(i)
                .times(new Complex(1 + share * random.nextGaussian(), share * random.nextGaussian())));
    }
}
