package org.argand.workbench.internal.circuit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.SpectrumFit;
import org.argand.report.ResultTables;
import org.argand.workbench.internal.session.Values;

/** All fits of one spectrum side by side, the newest first. */
public final class EarlierFits {
    private final List<SpectrumFit> fits;
    private final Optional<SpectrumFit> current;
    private final Setups setups;

    public EarlierFits(Project project, Dataset dataset, Setups setups) {
        fits = project.fits(dataset).reversed();
        current = project.currentFit(dataset);
        this.setups = setups;
    }

    /** In the order of the table's rows. */
    public List<SpectrumFit> fits() {
        return fits;
    }

    /** Such as "Fit 3". They are numbered from the oldest. */
    public String name(SpectrumFit fit) {
        return "Fit " + (fits.size() - fits.indexOf(fit)) + (current.equals(Optional.of(fit)) ? " (current)" : "");
    }

    public Table table() {
        Table.Builder table = Table.builder("fits", "Fits")
                .column("fit", "Fit")
                .column("misfit", "Misfit")
                .column("delta_bic", "ΔBIC")
                .column("other", "Differs in");
        Map<String, String> labels = new LinkedHashMap<>();
        for (SpectrumFit fit : fits) {
            setups.of(fit)
                    .circuit()
                    .ifPresent(circuit -> circuit.parameters()
                            .forEach(parameter -> labels.putIfAbsent(parameter.name(), parameter.label())));
            fit.circuit().estimates().forEach(estimate -> labels.putIfAbsent(estimate.name(), estimate.name()));
        }
        labels.forEach(table::column);
        table.column("circuit", "Circuit").column("points", "Points").column("chi2", "χ²");
        for (SpectrumFit fit : fits) {
            FittedCircuit found = fit.circuit();
            List<Object> row = new ArrayList<>(List.of(
                    name(fit),
                    Value.of(Double.isNaN(found.misfit()) ? "" : Values.misfit(found.misfit())),
                    aboveBest(found),
                    differences(fit)));
            labels.keySet().forEach(name -> row.add(cell(found, name)));
            row.addAll(List.of(FitPlan.spelling(found), found.frequenciesHz().size(), found.chi2()));
            table.row(row.toArray());
        }
        return table.build();
    }

    /** From the current fit. Another circuit is spelt out, and goes for all else. */
    private String differences(SpectrumFit fit) {
        SpectrumFit present = current.orElseThrow();
        List<String> words = new ArrayList<>(setups.of(fit).differences(setups.of(present)));
        if (!fit.circuit().frequenciesHz().equals(present.circuit().frequenciesHz())
                && !words.contains(FitOption.LOWEST_FREQUENCY.words())) {
            words.add("points");
        }
        return fit.circuit().circuit().equals(present.circuit().circuit())
                ? String.join(", ", words)
                : FitPlan.spelling(fit.circuit());
    }

    /** An information criterion ranks only fits of the very same points. */
    private double aboveBest(FittedCircuit fit) {
        DoubleSummaryStatistics rivals = fits.stream()
                .map(SpectrumFit::circuit)
                .filter(other -> other.frequenciesHz().equals(fit.frequenciesHz()))
                .mapToDouble(FittedCircuit::bic)
                .summaryStatistics();
        return rivals.getCount() > 1 ? Math.rint(10 * (fit.bic() - rivals.getMin())) / 10 : Double.NaN;
    }

    private static Value cell(FittedCircuit fit, String name) {
        return fit.estimates().stream()
                .filter(estimate -> estimate.name().equals(name))
                .findFirst()
                .<Value>map(estimate -> estimate.status() == FittedCircuit.Status.FREE
                        ? Value.of(estimate.value(), estimate.unit(), estimate.stderr())
                        : Value.of(Value.of(estimate.value(), estimate.unit()).display() + " ("
                                + ResultTables.word(estimate.status()).replace('_', ' ') + ")"))
                .orElse(Value.of(Double.NaN, Unit.NONE));
    }
}
