package org.argand.core.workflow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.argand.core.Argand;
import org.argand.core.ArgandException;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Parallel;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;

/** A workflow with checked settings, ready for inputs. The command line, the workbench and scripts all run workflows so. */
public final class Job {
    /** Elements typed as formulas, which the run's catalog then holds. */
    private static final Setting<List<String>> ELEMENT = Setting.texts(
                    "element",
                    "An element of your own, as a formula: Skew = R/(1+s*tau)^b. Units and bounds may follow: ; tau [s] = 1u:10")
            .labelled("Elements of your own", "Each as a formula, such as Skew = R/(1+s*tau)^b")
            .advanced();

    private final Contribution<Workflow> contribution;
    private final Settings settings;
    private final Context context;

    private Job(Contribution<Workflow> contribution, Settings settings, Context context) {
        this.contribution = contribution;
        this.settings = settings;
        this.context = context;
    }

    /**
     * Finds a workflow and checks its settings.
     *
     * @throws org.argand.core.UsageException for an unknown workflow or a bad setting
     */
    public static Job of(Context context, String workflowId, Map<String, String> settings) {
        Contribution<Workflow> contribution = context.catalog().require(ExtensionPoint.WORKFLOWS, workflowId);
        List<Setting<?>> declared = settingsOf(contribution.get());
        Settings checked = Settings.of(declared, settings);
        if (contribution.get().settings().containsAll(List.of(FrequencyRange.MIN, FrequencyRange.MAX))) {
            FrequencyRange.check(checked);
        }
        Catalog catalog = declared.contains(ELEMENT) && checked.isGiven(ELEMENT)
                ? context.catalog().withElements(String.join(";", checked.get(ELEMENT)))
                : context.catalog();
        contribution.get().check(checked, catalog);
        return new Job(contribution, checked, context.withCatalog(catalog));
    }

    /**
     * The settings that a front end offers. They are the workflow's own, and {@code element} if it takes a circuit, or a list
     * called {@code circuits} or {@code elements}.
     */
    public static List<Setting<?>> settingsOf(Workflow workflow) {
        List<Setting<?>> settings = new ArrayList<>(workflow.settings());
        int place = settings.stream().map(Job::namesElements).toList().indexOf(true);
        if (place >= 0 && settings.stream().noneMatch(setting -> setting.key().equals(ELEMENT.key()))) {
            settings.add(place + 1, ELEMENT);
        }
        return List.copyOf(settings);
    }

    private static boolean namesElements(Setting<?> setting) {
        return setting.kind() == Setting.Kind.CIRCUIT
                || setting.kind() == Setting.Kind.TEXTS
                        && List.of("circuits", "elements").contains(setting.key());
    }

    /** The job that made a recorded result, to run it again. */
    public static Job of(Context context, Provenance recorded) {
        return of(context.withSeed(recorded.seed()), recorded.workflow(), recorded.settings());
    }

    public Contribution<Workflow> workflow() {
        return contribution;
    }

    public Inputs inputs() {
        return contribution.get().inputs(settings);
    }

    /** The same job as one of many that run side by side: on one core, and reporting no progress of its own. */
    public Job amongMany() {
        return new Job(
                contribution,
                settings,
                context.withThreads(1).withProgress(context.progress().quiet()));
    }

    /**
     * One run. The result has its provenance, and starts with the inputs' notices.
     *
     * @throws ArgandException if the inputs give no result
     */
    public Result run(List<? extends Measurement> inputs) {
        Settings sizes = Geometry.sizes(contribution.get().settings(), settings);
        List<Notice> footing = new ArrayList<>();
        List<? extends Measurement> alike = contribution.get().needsMeasuredOhms()
                ? PerArea.measured(inputs, sizes, footing)
                : PerArea.alike(inputs, sizes, footing);
        CurrentFits fits = new CurrentFits(takesCurrentFits() && settings.get(CurrentFits.USE), context);
        for (int i = 0; i < inputs.size(); i++) {
            if (alike.get(i) != inputs.get(i) && inputs.get(i) instanceof Spectrum scaled) {
                fits.decline(scaled, "it is per area, and this run takes the ohms that were measured");
            }
        }
        Result result = PerArea.labelled(compute(alike, fits), alike);
        Map<String, String> versions = new LinkedHashMap<>();
        versions.put("argand", Argand.version());
        versions.put(contribution.bundle(), contribution.bundleVersion());
        List<Provenance.Input> recorded = new ArrayList<>();
        for (Measurement input : inputs) {
            recorded.add(new Provenance.Input(input.origin(), input.checksum()));
        }
        return Result.builder()
                .notices(inputNotices(inputs, sizes))
                .notices(footing)
                .notices(settingNotices())
                .include(result)
                .include(FitUse.report(fitUses(inputs, fits, result)))
                .provenance(new Provenance(contribution.id(), settings.text(), context.seed(), recorded, versions))
                .build();
    }

    private boolean takesCurrentFits() {
        return contribution.get().settings().contains(CurrentFits.USE);
    }

    /** Besides what the workflow has noted: that one which reads values from fits of its own does without the project's. */
    private Map<Integer, FitUse> fitUses(List<? extends Measurement> inputs, CurrentFits fits, Result result) {
        if (!takesCurrentFits()
                && !contribution.attribute("category").equals("Model")
                && (!result.fits().isEmpty() || result.values().containsKey("circuit"))) {
            CurrentFits unused = new CurrentFits(true, context);
            inputs.stream()
                    .filter(Spectrum.class::isInstance)
                    .forEach(input -> unused.decline((Spectrum) input, "this workflow fits a model of its own"));
            return unused.uses(inputs);
        }
        return fits.uses(inputs);
    }

    /** The bare result, as a step of another workflow gets it. */
    Result step(List<? extends Measurement> inputs) {
        return compute(inputs, new CurrentFits(false, context));
    }

    private Result compute(List<? extends Measurement> inputs, CurrentFits fits) {
        Inputs wanted = inputs();
        long fitting = inputs.stream().filter(wanted.kind()::accepts).count();
        if (fitting < inputs.size() || fitting < wanted.min() || fitting > wanted.max()) {
            throw new InputException(contribution.id() + " takes " + wanted.describe() + ", but got " + fitting + " "
                    + wanted.kind().noun((int) fitting) + (fitting < inputs.size() ? " and other data" : ""));
        }
        context.progress().checkCancelled();
        return contribution.get().run(new Run(inputs, settings, context, fits));
    }

    private List<Notice> settingNotices() {
        List<Notice> notices = new ArrayList<>();
        for (Setting<?> setting : contribution.get().settings()) {
            String text = settings.text().get(setting.key());
            if (text != null) {
                setting.doubt(text).ifPresent(doubt -> notices.add(Notice.warning(doubt)));
            }
        }
        return notices;
    }

    /** Each distinct notice once; among several inputs it says whom it is about. */
    private static List<Notice> inputNotices(List<? extends Measurement> inputs, Settings sizes) {
        Map<Notice, List<String>> owners = new LinkedHashMap<>();
        for (Measurement input : inputs) {
            List<Notice> own = new ArrayList<>(input.notices());
            own.addAll(Geometry.notices(sizes, input.conditions()));
            if (input.origin().simulated()) {
                own.add(Notice.info("The data are simulated."));
            }
            own.forEach(notice -> owners.computeIfAbsent(notice, key -> new ArrayList<>())
                    .add(input.origin().name()));
        }
        List<Notice> notices = new ArrayList<>();
        owners.forEach((notice, names) -> {
            String whom = Phrases.firstOf(names.getFirst(), names.size()) + ": ";
            notices.add(inputs.size() == 1 ? notice : new Notice(notice.level(), whom + notice.text()));
        });
        return notices;
    }

    /** As {@link #run}, but any failure other than a cancellation becomes the outcome. */
    public Outcome attempt(List<? extends Measurement> inputs) {
        try {
            return new Outcome.Done(List.copyOf(inputs), run(inputs));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return new Outcome.Failed(List.copyOf(inputs), e);
        }
    }

    /**
     * Makes as many runs as the declaration asks for, on all allowed cores. One failure does not stop the others.
     *
     * @param sink gets the outcomes in input order, on the caller's thread
     */
    public void runAll(List<? extends Measurement> inputs, Consumer<Outcome> sink) {
        if (!inputs().separately() || inputs.size() <= 1) {
            sink.accept(attempt(inputs));
            return;
        }
        Job each = amongMany();
        int[] done = {0};
        Parallel.stream(inputs.iterator(), context.threads(), input -> each.attempt(List.of(input)), outcome -> {
            done[0]++;
            context.progress().report((double) done[0] / inputs.size(), done[0] + " of " + inputs.size());
            sink.accept(outcome);
        });
    }
}
