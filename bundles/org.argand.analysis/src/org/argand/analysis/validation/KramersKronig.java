package org.argand.analysis.validation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.argand.analysis.internal.spectra.Sorted;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;

/**
 * The linear Kramers-Kronig test: how well a sum of causal terms matches a spectrum. Instances are immutable.
 *
 * <pre>{@code
 * Validation validation = KramersKronig.automatic().test(spectrum);
 * }</pre>
 */
public final class KramersKronig {
    /** The most RC terms of a classic test. */
    public static final int MAX_TERMS = 200;

    /** A classic test passes residuals up to this share of |Z|, or up to 4.5 times the noise. */
    private static final double CLASSIC_LIMIT = 0.01;

    /** No terms and no limit on μ mean the automatic mode. */
    private final int terms;

    private final double muLimit;
    private final Representation representation;
    private final boolean capacitance;

    private KramersKronig(int terms, double muLimit, Representation representation, boolean capacitance) {
        this.terms = terms;
        this.muLimit = muLimit;
        this.representation = representation;
        this.capacitance = capacitance;
    }

    /** The test that needs no choices, and tells violations from noise and outliers. */
    public static KramersKronig automatic() {
        return new KramersKronig(0, 0, Representation.AUTO, true);
    }

    /** The classic test with so many RC terms. */
    public static KramersKronig fixedOrder(int terms) {
        if (terms < 1 || terms > MAX_TERMS) {
            throw new UsageException("the test takes 1 to " + MAX_TERMS + " RC terms, not " + terms);
        }
        return new KramersKronig(terms, 0, Representation.AUTO, true);
    }

    /** The classic test with the fewest RC terms for which μ is below a limit, customarily 0.85. It often stops early. */
    public static KramersKronig muCriterion(double limit) {
        if (!(limit > 0 && limit <= 1)) {
            throw new UsageException("the limit on μ must be above 0 and at most 1, not " + limit);
        }
        return new KramersKronig(0, limit, Representation.AUTO, true);
    }

    /** The same test on this quantity. For a classic test, {@link Representation#AUTO} is the impedance. */
    public KramersKronig in(Representation quantity) {
        return new KramersKronig(terms, muLimit, quantity, capacitance);
    }

    /** The same classic test without its term in 1/(jω): the series capacitance, or the parallel inductance. */
    public KramersKronig withoutCapacitance() {
        if (isAutomatic()) {
            throw new UsageException("the automatic test always has a series capacitance; choose a classic mode");
        }
        return new KramersKronig(terms, muLimit, representation, false);
    }

    private boolean isAutomatic() {
        return terms == 0 && muLimit == 0;
    }

    /**
     * Tests a spectrum, whose points may be in any order and may repeat a frequency.
     *
     * @throws InputException if it has fewer than 5 different frequencies, or a point of zero impedance
     */
    public Validation test(Spectrum spectrum) {
        return test(spectrum, Progress.NONE);
    }

    /** As {@link #test(Spectrum)}, but it can be cancelled. */
    public Validation test(Spectrum spectrum, Progress progress) {
        Weighted.require(spectrum, "the Kramers-Kronig test");
        Sorted sorted = Sorted.of(spectrum);
        Validation found = inOneForm(spectrum, sorted, progress);
        if (found.verdict() == Verdict.PASS
                || found.finding().equals(Finding.MIRRORED)
                || isAutomatic() && representation == Representation.AUTO) {
            return found;
        }
        Representation other = found.representation() == Representation.IMPEDANCE
                ? Representation.ADMITTANCE
                : Representation.IMPEDANCE;
        if (in(other).inOneForm(spectrum, sorted, progress).verdict() == Verdict.PASS) {
            String name = other.name().toLowerCase(Locale.ROOT);
            return found.advising("The " + name + " passes the same test: set the representation to " + name + ".");
        }
        if (isAutomatic()) {
            return found;
        }
        return found.advising(
                found.outliers().isEmpty()
                        ? "Too few terms also cause this: compare with the automatic mode."
                        : "The classic test also fits the outliers: mask them, or use the automatic mode.");
    }

    private Validation inOneForm(Spectrum spectrum, Sorted sorted, Progress progress) {
        return isAutomatic() ? automatic(spectrum, sorted, progress) : classic(spectrum, sorted, progress);
    }

    private Validation automatic(Spectrum spectrum, Sorted sorted, Progress progress) {
        AutomaticTest test = new AutomaticTest(representation, progress);
        CausalityTrial trial = test.best(sorted);
        boolean mirrored = isMirrored(sorted, trial);
        if (mirrored && representation == Representation.AUTO) {
            trial = new AutomaticTest(Representation.IMPEDANCE, progress).best(sorted);
        }
        Spectrum rebuilt = trial.representation.convert(sorted.rebuilt(spectrum, trial.data, trial.causal.residuals()));
        Residuals residuals = new Residuals(spectrum, rebuilt, outliers(sorted, trial));
        return new Validation(
                new Validation.Model(trial.representation, trial.basis.causal() - CausalBasis.SERIES, Double.NaN),
                residuals,
                mirrored ? Finding.MIRRORED : Finding.of(trial, residuals),
                trial.noise(),
                residuals.apart(),
                mirrored ? Optional.empty() : test.validRange(sorted, trial));
    }

    private Validation classic(Spectrum spectrum, Sorted sorted, Progress progress) {
        Representation form = representation == Representation.AUTO ? Representation.IMPEDANCE : representation;
        CausalityTrial trial = new AutomaticTest(form, progress).best(sorted);
        int most = 2 * spectrum.size() - CausalBasis.SERIES - 1;
        if (terms > most) {
            throw new InputException(
                    terms + " RC terms would match any " + spectrum.size() + " points; use at most " + most);
        }
        ClassicFit fit = ClassicFit.of(trial.data, form, Math.max(terms, 1), capacitance);
        while (terms == 0 && fit.mu() >= muLimit && fit.terms() < Math.min(spectrum.size(), MAX_TERMS)) {
            progress.checkCancelled();
            fit = ClassicFit.of(trial.data, form, fit.terms() + 1, capacitance);
        }
        Residuals residuals =
                new Residuals(spectrum, form.convert(sorted.rebuilt(spectrum, trial.data, fit.residuals())), List.of());
        double limit = Math.max(CLASSIC_LIMIT, 4.5 * Math.min(trial.noise(), CausalityTrial.NOISY));
        Finding finding = isMirrored(sorted, trial) ? Finding.MIRRORED : Finding.classic(fit.terms(), residuals, limit);
        return new Validation(
                new Validation.Model(form, fit.terms(), fit.mu()),
                residuals,
                finding,
                trial.noise(),
                outliers(sorted, trial),
                finding.verdict() == Verdict.PASS ? Optional.of(AutomaticTest.band(spectrum)) : Optional.empty());
    }

    private static boolean isMirrored(Sorted sorted, CausalityTrial trial) {
        return SignCheck.isMirrored(
                sorted.points().select(i -> !trial.scatter.outliers().get(i)), trial.noise());
    }

    private static List<Integer> outliers(Sorted sorted, CausalityTrial trial) {
        return trial.scatter.outliers().stream()
                .map(i -> sorted.order()[i])
                .sorted()
                .boxed()
                .toList();
    }
}
