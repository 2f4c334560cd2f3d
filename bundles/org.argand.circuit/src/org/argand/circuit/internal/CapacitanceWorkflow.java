package org.argand.circuit.internal;

import java.util.ArrayList;
import java.util.List;
import org.argand.circuit.Circuit;
import org.argand.circuit.EffectiveCapacitance;
import org.argand.circuit.Node;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** The effective capacitance of each CPE and ZARC, with the resistances taken from its place in the circuit. */
public final class CapacitanceWorkflow implements Workflow {
    /** Below this exponent an element is more a diffusion than a capacitor. */
    private static final double LOW_EXPONENT = 0.7;

    /** A CPE with the resistance on the way to it, and that of the paths beside it; 0 and infinity if there is none. */
    private record Site(String name, double q, double n, double seriesOhm, double parallelOhm) {
        double hsuMansfeld() {
            return Double.isFinite(parallelOhm) ? EffectiveCapacitance.hsuMansfeld(q, n, parallelOhm) : Double.NaN;
        }

        double brug() {
            return seriesOhm > 0 ? EffectiveCapacitance.brug(q, n, seriesOhm, parallelOhm) : Double.NaN;
        }
    }

    @Override
    public Inputs inputs() {
        return Inputs.spectra(0);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CircuitWithValues.CIRCUIT, CircuitWithValues.VALUES, CurrentFits.USE);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        Circuit circuit = Circuit.parse(settings.get(CircuitWithValues.CIRCUIT), catalog);
        if (circuit.parameters().stream()
                .noneMatch(p -> List.of("CPE", "Zarc").contains(p.element().symbol()))) {
            throw new UsageException("circuit " + circuit + " has no CPE or Zarc, so there is nothing to convert");
        }
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        Table.Builder table = Table.builder("capacitances", "Effective capacitances")
                .column("data", "Data")
                .column("element", "Element")
                .column("n", "n")
                .column("series_ohm", "Rs", Unit.OHM)
                .column("parallel_ohm", "Rp", Unit.OHM)
                .column("hsu_mansfeld_f", "C (Hsu-Mansfeld)", Unit.FARAD)
                .column("brug_f", "C (Brug)", Unit.FARAD);
        List<CircuitWithValues> models = CircuitWithValues.of(run, result);
        for (CircuitWithValues model : models) {
            List<Site> sites = new ArrayList<>();
            collect(
                    model.passive("an effective capacitance"),
                    model.circuit().root(),
                    0,
                    Double.POSITIVE_INFINITY,
                    sites);
            for (Site site : sites) {
                table.row(
                        model.source(),
                        site.name,
                        site.n,
                        site.seriesOhm,
                        Double.isFinite(site.parallelOhm) ? site.parallelOhm : Double.NaN,
                        site.hsuMansfeld(),
                        site.brug());
                if (site.n < LOW_EXPONENT) {
                    result.warning(site.name + " has n below " + LOW_EXPONENT
                            + ": it is far from a capacitor, and neither formula means much.");
                }
                if (Double.isNaN(site.hsuMansfeld()) && Double.isNaN(site.brug())) {
                    result.warning(site.name + " has no resistor in series or beside it, so neither formula applies.");
                }
            }
            if (models.size() == 1 && sites.size() == 1) {
                result.value(
                                "capacitance_hsu_mansfeld",
                                "C (Hsu-Mansfeld)",
                                sites.getFirst().hsuMansfeld(),
                                Unit.FARAD)
                        .value("capacitance_brug", "C (Brug)", sites.getFirst().brug(), Unit.FARAD);
            }
        }
        return result.table(table.build())
                .info(
                        "Hsu-Mansfeld, C = (Q·Rp)^(1/n)/Rp, suits a film or layer; Brug, C = Q^(1/n)·(1/Rs + 1/Rp)^(1 − 1/n), suits a double layer.")
                .build();
    }

    private static void collect(
            CircuitWithValues model, Node node, double seriesOhm, double parallelOhm, List<Site> sites) {
        double none = Double.POSITIVE_INFINITY;
        switch (node) {
            case Node.Series series ->
                series.children()
                        .forEach(child -> collect(model, child, seriesOhm + resistors(model, series), none, sites));
            case Node.Parallel parallel -> {
                double conductance = 1 / parallelOhm
                        + parallel.children().stream()
                                .filter(branch -> !isInductive(branch))
                                .mapToDouble(branch -> resistors(model, branch))
                                .filter(resistance -> resistance > 0)
                                .map(resistance -> 1 / resistance)
                                .sum();
                parallel.children().forEach(child -> collect(model, child, seriesOhm, 1 / conductance, sites));
            }
            case Node.Element cpe
            when cpe.symbol().equals("CPE") ->
                sites.add(new Site(cpe.name(), model.value(cpe, 0), model.value(cpe, 1), seriesOhm, parallelOhm));
            case Node.Element arc
            when arc.symbol().equals("Zarc") -> {
                double resistance = model.value(arc, 0);
                double n = model.value(arc, 2);
                sites.add(new Site(
                        arc.name(),
                        Math.pow(model.value(arc, 1), n) / resistance,
                        n,
                        seriesOhm,
                        1 / (1 / resistance + 1 / parallelOhm)));
            }
            case Node.Element other -> other.children().forEach(child -> collect(model, child, 0, none, sites));
        }
    }

    /** An inductive branch, such as an adsorbate's, carries no current while the double layer charges. */
    private static boolean isInductive(Node branch) {
        return branch.children().stream()
                .anyMatch(child -> child instanceof Node.Element element
                        && List.of("L", "La").contains(element.symbol()));
    }

    /** The sum of the plain resistors that a part is, or has in series. */
    private static double resistors(CircuitWithValues model, Node part) {
        if (part instanceof Node.Series) {
            return part.children().stream()
                    .mapToDouble(child -> resistors(model, child))
                    .sum();
        }
        return part instanceof Node.Element element && element.symbol().equals("R") ? model.value(element, 0) : 0;
    }
}
