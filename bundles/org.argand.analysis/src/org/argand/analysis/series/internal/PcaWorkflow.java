package org.argand.analysis.series.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.analysis.calibration.Groups;
import org.argand.analysis.pca.Classifier;
import org.argand.analysis.pca.Pca;
import org.argand.analysis.trend.Variable;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Principal components of a set of spectra; with a label, those that lack it are classified by those that have it. */
public final class PcaWorkflow implements Workflow {
    private static final Setting<Integer> COMPONENTS = Setting.integer("components", "How many components to keep")
            .between(1, 10)
            .byDefault("2");
    private static final Setting<String> LABEL = Setting.text(
                    "label", "The condition that names each class; spectra without it are classified")
            .optional()
            .labelled("Classes by")
            .offering(Offer.CONDITIONS);
    private static final Setting<String> GROUP = Setting.text(
                    "group",
                    "The condition whose values are left out in turn to test the classes; by default single spectra")
            .optional()
            .labelled("Leave out in turn")
            .offering(Offer.CONDITIONS)
            .advanced();
    private static final int MOST_FOLDS = 20;
    private static final String NEW = "To classify";

    @Override
    public Inputs inputs() {
        return Inputs.spectra(3);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(COMPONENTS, LABEL, GROUP);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        if (settings.isGiven(GROUP) && !settings.isGiven(LABEL)) {
            throw new UsageException("group only serves to test the classes; to name or colour them, give label");
        }
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        List<Spectrum> spectra = FullSweeps.complete(run.spectra(), List.of(), result);
        Optional<String> label = run.find(LABEL);
        if (label.isEmpty()) {
            describe(
                    Pca.of(spectra, run.get(COMPONENTS)),
                    spectra,
                    spectra.stream().map(one -> "Spectra").toList(),
                    result);
            return result.build();
        }
        List<Spectrum> known = spectra.stream()
                .filter(one -> one.conditions().values().containsKey(label.get()))
                .toList();
        List<String> classes = (known.isEmpty() ? spectra : known)
                .stream().map(one -> Variable.name(one, label.get())).toList();
        Classifier classifier = Classifier.train(known, classes, run.get(COMPONENTS));
        List<Spectrum> unknown = spectra.stream()
                .filter(one -> !one.conditions().values().containsKey(label.get()))
                .toList();
        if (!unknown.isEmpty()) {
            classify(classifier, unknown, result);
        }
        List<String> names = spectra.stream()
                .map(one -> one.conditions().values().containsKey(label.get()) ? Variable.name(one, label.get()) : NEW)
                .toList();
        describe(classifier.pca(), spectra, names, result);
        test(known, classes, run, result);
        return result.build();
    }

    private static void classify(Classifier classifier, List<Spectrum> unknown, Result.Builder result) {
        Table.Builder table = Table.builder("classes", "Classified spectra")
                .column("source", "Spectrum")
                .column("class", "Nearest class")
                .column("probability", "Probability")
                .column("distance", "Distance in SD")
                .column("status", "Status");

        for (Spectrum spectrum : unknown) {
            Classifier.Assignment answer = classifier.classify(spectrum);
            table.row(
                    spectrum.origin().name(),
                    answer.name(),
                    answer.probability(),
                    answer.distance(),
                    answer.foreign() ? "foreign" : "ok");
            if (answer.foreign()) {
                result.warningAbout(spectrum, "unlike every known class; the name is only the nearest.");
            }
        }

        result.table(table.build());
    }

    /** Leaves spectra out in turn, and finds the components anew each time. */
    private static void test(List<Spectrum> known, List<String> classes, Run run, Result.Builder result) {
        int[] groups = run.find(GROUP)
                .map(name -> Groups.of(known, name).numbers())
                .orElseGet(() -> IntStream.range(0, known.size()).toArray());
        int right = 0;
        for (int fold : Arrays.stream(groups)
                .map(group -> group % MOST_FOLDS)
                .distinct()
                .toArray()) {
            run.progress().checkCancelled();
            List<Integer> rest = IntStream.range(0, groups.length)
                    .filter(i -> groups[i] % MOST_FOLDS != fold)
                    .boxed()
                    .toList();
            try {
                Classifier classifier = Classifier.train(
                        rest.stream().map(known::get).toList(),
                        rest.stream().map(classes::get).toList(),
                        run.get(COMPONENTS));
                right += (int) IntStream.range(0, groups.length)
                        .filter(i -> groups[i] % MOST_FOLDS == fold
                                && classifier.classify(known.get(i)).name().equals(classes.get(i)))
                        .count();
            } catch (InputException e) {
                result.warning(
                        "The classification is untested, since with some spectra left out, " + e.getMessage() + ".");
                return;
            }
        }
        long commonest = classes.stream()
                .distinct()
                .mapToLong(name -> classes.stream().filter(name::equals).count())
                .max()
                .orElseThrow();
        result.value("accuracy", "Right when left out", (double) right / known.size(), Unit.NONE)
                .value(
                        "guess_accuracy",
                        "Right by naming the commonest class",
                        (double) commonest / known.size(),
                        Unit.NONE);
        if (right <= commonest) {
            result.warning("These components cannot tell the classes apart; try more of them.");
        }
    }

    private static void describe(Pca pca, List<Spectrum> spectra, List<String> names, Result.Builder result) {
        Table.Builder table =
                Table.builder("scores", "Scores").column("source", "Spectrum").column("class", "Class");
        List<Series> loadings = new ArrayList<>();
        double[] frequencies = pca.frequenciesHz();
        FullSweeps.warnOfGaps(spectra, frequencies, result);
        for (int k = 0; k < pca.components(); k++) {
            String name = "PC" + (k + 1);
            result.value("explained_" + (k + 1), "Share of the variance in " + name, pca.explained(k), Unit.NONE);
            table.column("pc" + (k + 1), name);
            double[] weights = pca.loadings(k);
            loadings.add(Series.line(name + ", ln|Z|", frequencies, Arrays.copyOf(weights, frequencies.length)));
            loadings.add(Series.line(
                    name + ", phase", frequencies, Arrays.copyOfRange(weights, frequencies.length, weights.length)));
        }
        Map<String, List<double[]>> points = new LinkedHashMap<>();
        boolean flat = pca.components() == 1;
        for (int i = 0; i < spectra.size(); i++) {
            double[] scores = pca.scores(spectra.get(i));
            List<Object> row = new ArrayList<>(List.of(spectra.get(i).origin().name(), names.get(i)));
            Arrays.stream(scores).forEach(row::add);
            table.row(row.toArray());
            points.computeIfAbsent(names.get(i), key -> new ArrayList<>())
                    .add(new double[] {scores[0], flat ? i + 1 : scores[1]});
        }
        List<Series> clouds = new ArrayList<>();
        points.forEach((name, own) -> clouds.add(Series.points(
                name,
                own.stream().mapToDouble(point -> point[0]).toArray(),
                own.stream().mapToDouble(point -> point[1]).toArray())));
        result.table(table.build())
                .plot(Plot.of(
                        "scores",
                        "Scores",
                        Axis.linear("PC1", Unit.NONE),
                        Axis.linear(flat ? "Spectrum" : "PC2", Unit.NONE),
                        clouds))
                .plot(Plot.of("loadings", "Loadings", Axis.FREQUENCY, Axis.linear("Weight", Unit.NONE), loadings));
    }
}
