package org.argand.circuit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.circuit.Node;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.circuit.CurrentFit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;

/** The circuit and values that a workflow works on: the user's own, or those of a fit to each spectrum that was given. */
record CircuitWithValues(String source, Circuit circuit, List<Double> numbers) {
    static final Setting<String> CIRCUIT = Setting.circuit("circuit", "The circuit, or a model's name");
    static final Setting<Map<String, String>> VALUES = Setting.assignments(
                    "values", "Each parameter's value, such as R0=10,C1=4.7uF")
            .takingOtherKeys()
            .labelled("Values", "One for each parameter")
            .offering(Offer.PARAMETERS);

    /** Adds the fits and their notices to the result. */
    static List<CircuitWithValues> of(Run run, Result.Builder result) {
        Circuit circuit = Circuit.parse(run.get(CIRCUIT), run.catalog());
        if (run.spectra().isEmpty()) {
            return List.of(of("given", circuit, circuit.parseValues(run.get(VALUES))));
        }
        if (!run.get(VALUES).isEmpty()) {
            throw new UsageException("give either a spectrum to fit or the values, not both");
        }
        return run.spectra().stream()
                .map(spectrum -> fitted(run, circuit, spectrum, result))
                .toList();
    }

    private static CircuitWithValues fitted(Run run, Circuit circuit, Spectrum spectrum, Result.Builder result) {
        run.progress().checkCancelled();
        Optional<CurrentFit> current = run.currentFits().take(spectrum, circuit.text());
        if (current.isPresent()) {
            result.fit(current.get().fit());
            return of(spectrum.origin().name(), circuit, current.get().fit().values());
        }
        Result fitted = run.call("fit", List.of(spectrum), Map.of("circuit", run.get(CIRCUIT)));
        FittedCircuit fit = fitted.fits().getFirst();
        String whom = run.spectra().size() > 1 ? spectrum.origin().name() + ": " : "";
        result.fit(fit)
                .notices(fitted.notices().stream()
                        .map(notice -> new Notice(notice.level(), whom + notice.text()))
                        .toList());
        return of(spectrum.origin().name(), circuit, fit.values());
    }

    private static CircuitWithValues of(String source, Circuit circuit, double[] values) {
        return new CircuitWithValues(
                source, circuit, Arrays.stream(values).boxed().toList());
    }

    /** Refuses negative values, for work whose formulas hold only for passive parts. */
    CircuitWithValues passive(String work) {
        for (int i = 0; i < numbers.size(); i++) {
            CircuitParameter parameter = circuit.parameters().get(i);
            if (numbers.get(i) < 0 && parameter.declared().min() >= 0) {
                throw new UsageException(work + " needs positive values, but " + parameter.name() + " is "
                        + Si.format(numbers.get(i), parameter.unit()));
            }
        }
        return this;
    }

    double[] values() {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** An element's parameter, by its position. */
    double value(Node.Element element, int parameter) {
        return numbers.get(circuit.offset(element) + parameter);
    }
}
