package org.argand.analysis.correction.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.argand.analysis.correction.Corrections;
import org.argand.circuit.Circuit;
import org.argand.core.Complex;
import org.argand.core.Normalisation;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Takes a circuit with known values, or a measured blank, out of a spectrum. */
public final class SubtractWorkflow implements Workflow {
    private static final Setting<String> CIRCUIT = Setting.circuit("circuit", "The element or circuit to take out")
            .optional()
            .labelled("Circuit to take out");
    private static final Setting<Map<String, String>> VALUES = Setting.assignments(
                    "values", "Its values, such as L0=120nH")
            .takingOtherKeys()
            .labelled("Its values", "One for each parameter")
            .offering(Offer.PARAMETERS);
    private static final Setting<Path> BLANK = Setting.inputFile(
                    "blank", "A measured spectrum to take out, instead of a circuit")
            .optional()
            .labelled("Or a measured blank");
    private static final Setting<String> CONNECTION = Setting.choice(
                    "connection", List.of("series", "parallel"), "How the part is connected to the rest")
            .byDefault("series")
            .choicesLabelled("In series", "In parallel");

    @Override
    public List<Setting<?>> settings() {
        return List.of(CIRCUIT, VALUES, BLANK, CONNECTION, FrequencyRange.MIN, FrequencyRange.MAX);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        FrequencyRange.check(settings);
        if (settings.isGiven(CIRCUIT) == settings.isGiven(BLANK)) {
            throw new UsageException("give either a circuit with its values or a blank");
        }
        if (settings.isGiven(CIRCUIT)) {
            circuit(settings, catalog);
        } else if (!settings.get(VALUES).isEmpty()) {
            throw new UsageException("with a blank there is no setting or value "
                    + settings.get(VALUES).keySet());
        }
    }

    private static DoubleFunction<Complex> circuit(Settings settings, Catalog catalog) {
        Circuit circuit = Circuit.parse(settings.get(CIRCUIT), catalog);
        double[] values = circuit.parseValues(settings.get(VALUES));
        return frequency -> circuit.impedance(Complex.ofFrequency(frequency), values);
    }

    @Override
    public Result run(Run run) {
        Corrected corrected = new Corrected(run);
        DoubleFunction<Complex> part = run.find(BLANK)
                .map(file -> corrected.read("blank", file))
                .orElseGet(() -> circuit(run.settings(), run.catalog()));
        String name = run.find(BLANK).map(Path::toString).orElseGet(() -> run.get(CIRCUIT) + " " + run.get(VALUES));
        Unit unit = Normalisation.unit(run.spectrum().conditions(), Unit.OHM);
        boolean perArea = run.find(BLANK).isEmpty() && !unit.equals(Unit.OHM);
        return corrected.apply(
                spectrum -> run.get(CONNECTION).equals("series")
                        ? Corrections.subtractSeries(spectrum, part)
                        : Corrections.subtractParallel(spectrum, part),
                "Subtracted in " + run.get(CONNECTION) + ": " + name
                        + (perArea ? ", with values per area like the spectrum's " + unit.symbol() : "") + ".");
    }
}
