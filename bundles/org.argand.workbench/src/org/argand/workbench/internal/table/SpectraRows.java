package org.argand.workbench.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.argand.analysis.validation.Verdict;
import org.argand.core.Conditions;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.project.ProjectImporter;
import org.argand.workbench.internal.project.ConditionEdits;
import org.argand.workbench.internal.session.FitWarnings;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Values;

/** What the table of spectra shows of a project: its columns, and its rows in any column's order. */
public final class SpectraRows {
    public static final String NAME = "Name";
    public static final String VALID = "Valid";
    public static final String MISFIT = "Misfit";
    public static final String WARNINGS = "!";
    /** So many conditions stand before the verdict, where they are seen without scrolling. */
    private static final int LEADING_CONDITIONS = 1;

    private static final int MOST_LETTERS = 80;
    private static final List<String> TELLING = List.of(
            Conditions.TEMPERATURE,
            Conditions.SAMPLE,
            Conditions.STATE_OF_CHARGE,
            Conditions.CYCLE,
            Conditions.POTENTIAL,
            Conditions.TIME);
    private static final Value NOTHING = Value.of("");

    /** A column, with the value that it is sorted by and the text that it shows. */
    public record Column(
            String title, boolean numeric, Function<Dataset, Value> value, Function<Dataset, String> text) {}

    private final Selection all;
    private final Verdicts verdicts;
    private final List<Column> columns = new ArrayList<>();

    public SpectraRows(Project project, Verdicts verdicts) {
        this.verdicts = verdicts;
        all = new Selection(project, List.of());
        List<Column> conditions = conditionColumns();
        int leading = Math.min(LEADING_CONDITIONS, conditions.size());
        columns.add(new Column(NAME, false, dataset -> Value.of(padded(dataset.name())), Item::name));
        columns.addAll(conditions.subList(0, leading));
        columns.add(new Column(
                VALID,
                false,
                dataset -> number(verdict(dataset).map(known -> (double) known.ordinal())),
                dataset -> verdict(dataset).map(Verdict::id).orElse("")));
        columns.add(new Column(
                MISFIT,
                true,
                dataset -> number(misfit(dataset)),
                dataset -> misfit(dataset).map(Values::misfit).orElse("")));
        columns.add(new Column(
                WARNINGS,
                true,
                dataset -> Value.of(warnings(dataset).size(), Unit.NONE),
                dataset -> Optional.of(warnings(dataset).size())
                        .filter(count -> count > 0)
                        .map(String::valueOf)
                        .orElse("")));
        columns.addAll(conditions.subList(leading, conditions.size()));
    }

    private static Value number(Optional<Double> known) {
        return known.<Value>map(value -> Value.of(value, Unit.NONE)).orElse(NOTHING);
    }

    /** With its numbers made equally long, so that 9 sorts before 10. */
    private static String padded(String name) {
        return Pattern.compile("(?<![\\d.])\\d{1,11}(?!\\d)")
                .matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(12 - digits.group().length()) + digits.group());
    }

    /** A name that does not fit loses its file type, and then its middle: those of a series often differ only at the end. */
    public static String shortened(String name, Predicate<String> fits) {
        if (fits.test(name)) {
            return name;
        }
        String stem = name.replaceFirst("(?<=.)\\.[A-Za-z]{1,9}(?=( #\\d+)?$)", "");
        String text = stem;
        for (int kept = Math.min(stem.length() - 1, MOST_LETTERS); kept > 1 && !fits.test(text); kept--) {
            text = stem.substring(0, kept / 3) + "…" + stem.substring(stem.length() - kept + kept / 3);
        }
        return text;
    }

    /** The conditions that tell the datasets apart, the usual ones first. */
    private List<Column> conditionColumns() {
        List<Dataset> datasets = all.project().datasets();
        Map<String, Set<Value>> values = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        datasets.forEach(dataset -> all.conditions(dataset).values().forEach((name, value) -> {
            values.computeIfAbsent(name, first -> new HashSet<>()).add(value);
            counts.merge(name, 1, Integer::sum);
        }));
        return values.keySet().stream()
                .filter(name -> !name.equals(ProjectImporter.NAME) && !name.startsWith("original_"))
                .filter(name -> values.getOrDefault(name, Set.of()).size() > 1
                        || counts.getOrDefault(name, 0) < datasets.size())
                .sorted(Comparator.comparingInt(
                        name -> TELLING.contains(name) ? TELLING.indexOf(name) : TELLING.size()))
                .map(name -> {
                    Function<Dataset, Value> value =
                            dataset -> all.conditions(dataset).values().getOrDefault(name, NOTHING);
                    return new Column(
                            title(name),
                            values.getOrDefault(name, Set.of()).stream().anyMatch(Value.Quantity.class::isInstance),
                            value,
                            dataset -> value.apply(dataset).display(name));
                })
                .toList();
    }

    private static String title(String condition) {
        return switch (condition) {
            case Conditions.TEMPERATURE -> "T";
            case Conditions.STATE_OF_CHARGE -> "SoC";
            default -> ConditionEdits.title(condition);
        };
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** The datasets in the order of a column; in the project's if there is no such column. Empty cells come last. */
    public List<Dataset> sortedBy(String title, boolean descending) {
        List<Dataset> datasets = all.project().datasets();
        return columns.stream()
                .filter(column -> column.title.equals(title))
                .findFirst()
                .map(column -> {
                    Map<Dataset, Value> keys =
                            datasets.stream().collect(Collectors.toMap(dataset -> dataset, column.value));
                    Comparator<Value> order = Comparator.<Value, Boolean>comparing(NOTHING::equals)
                            .thenComparing(descending ? Values.ORDER.reversed() : Values.ORDER);
                    return datasets.stream()
                            .sorted(Comparator.comparing(dataset -> keys.getOrDefault(dataset, NOTHING), order))
                            .toList();
                })
                .orElse(datasets);
    }

    public Optional<Verdict> verdict(Dataset dataset) {
        return verdicts.of(dataset).flatMap(Verdicts.Judgement::verdict);
    }

    private Optional<Double> misfit(Dataset dataset) {
        return all.currentFit(dataset).map(fit -> fit.circuit().misfit()).filter(Double::isFinite);
    }

    /** Those from reading a dataset, and from its current fit. */
    public List<String> warnings(Dataset dataset) {
        List<String> found = new ArrayList<>(warningsAmong(dataset.measurement().notices()));
        all.currentFit(dataset).map(FitWarnings::of).ifPresent(found::addAll);
        return found.stream().distinct().toList();
    }

    private static List<String> warningsAmong(List<Notice> notices) {
        return notices.stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .map(Notice::text)
                .toList();
    }

    /** All that a row has no room for, a line each. */
    public List<String> describe(Dataset dataset) {
        int masked = dataset.mask().cardinality();
        List<String> lines = new ArrayList<>();
        lines.add(dataset.name() + ": " + dataset.measurement().size()
                + (dataset.measurement() instanceof Spectrum ? " points" : " samples in time")
                + (masked == 0 ? "" : ", " + masked + " masked"));
        verdicts.of(dataset).ifPresent(judgement -> lines.add("Validation: " + judgement.reason()));
        all.currentFit(dataset)
                .ifPresent(fit -> lines.add("Fit: " + fit.circuit().circuit()));
        warnings(dataset).forEach(warning -> lines.add("Warning: " + warning));
        return lines;
    }
}
