package org.argand.core.circuit;

import java.util.List;
import org.argand.core.Unit;

/**
 * A circuit with the values that a fit gave it.
 *
 * @param circuit the circuit in the form {@code R0-p(R1,C1)}, followed by the definitions of any typed elements
 * @param model the id of the named model, or the text around one, as in {@code L0-randles}; empty if there is none
 * @param estimates in the order of the circuit's parameters
 * @param chi2 Σ |Zdata − Zmodel|² / |Zdata|² over the points used, whatever weights the fit had
 * @param bic 2N·ln(χ²/2N) + P·ln(2N), for N points and P free parameters
 * @param frequenciesHz the frequencies of the points used
 */
public record FittedCircuit(
        String circuit, String model, List<Estimate> estimates, double chi2, double bic, List<Double> frequenciesHz) {
    /** A model whose BIC is lower by more than this is clearly the better one: very strong evidence on Kass and Raftery's scale. */
    public static final double CLEAR_BIC = 10;

    /** How far a parameter's value can be trusted. */
    public enum Status {
        /** The data determine it. */
        FREE,
        /** The user fixed it. */
        FIXED,
        /** It follows another parameter. */
        TIED,
        /** The fit ended on one of its limits. */
        AT_BOUND,
        /** Very different values fit as well. */
        UNDETERMINED
    }

    /**
     * One parameter.
     *
     * @param name such as {@code R1} or {@code CPE1_0}
     * @param alias its meaningful name in a named model; otherwise empty
     * @param stderr one standard error; 0 if fixed, infinite if the data set no limit
     */
    public record Estimate(String name, String alias, double value, double stderr, Unit unit, Status status) {}

    public FittedCircuit {
        estimates = List.copyOf(estimates);
        frequenciesHz = List.copyOf(frequenciesHz);
    }

    /** The rms residual of the real and imaginary parts, as a share of |Z|; NaN for a fit in time. */
    public double misfit() {
        return Math.sqrt(chi2 / (2 * frequenciesHz.size()));
    }

    /** The values in the order of the circuit's parameters. */
    public double[] values() {
        return estimates.stream().mapToDouble(Estimate::value).toArray();
    }

    /** The parameter with this name or alias, which must be there. */
    public Estimate estimate(String name) {
        return estimates.stream()
                .filter(estimate -> estimate.name.equals(name) || estimate.alias.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(circuit + " has no parameter " + name));
    }
}
