package org.argand.fitting.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.circuit.CircuitParameter;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.fitting.FitResult;

/** Says in plain words how well one circuit describes a series, and which of its parameters change. */
final class SeriesAnswer {
    private static final int MOST_NAMED = 3;
    /** A parameter changes if its extremes are this share apart, and some of its intervals of so many standard errors do not meet. */
    private static final double NOTABLE = 0.1;

    private static final double STANDARD_ERRORS = 3;

    /** A parameter over the spectra that determine it. */
    private record Course(
            CircuitParameter parameter, List<Value.Quantity> values, Value.Quantity low, Value.Quantity high) {
        double span() {
            double least = Math.min(Math.abs(low.value()), Math.abs(high.value()));
            return (high.value() - low.value()) / least;
        }

        boolean changes() {
            double surelyAbove = values.stream()
                    .mapToDouble(each -> each.value() - STANDARD_ERRORS * each.stderr())
                    .max()
                    .orElseThrow();
            return span() > NOTABLE
                    && values.stream().anyMatch(each -> each.value() + STANDARD_ERRORS * each.stderr() < surelyAbove);
        }

        String describe() {
            double net = values.getLast().value() - values.getFirst().value();
            boolean steady = Math.abs(net) > 0.8 * (high.value() - low.value());
            return SeriesWorkflow.label(parameter)
                    + (steady
                            ? (net > 0 ? " rises from " : " falls from ") + text(values.getFirst()) + " to "
                                    + text(values.getLast())
                            : " varies between " + text(low) + " and " + text(high));
        }

        private String text(Value.Quantity quantity) {
            return Si.format(quantity.value(), parameter.unit(), 3);
        }
    }

    private SeriesAnswer() {}

    static String[] of(List<FitResult> fits) {
        List<String> sentences = new ArrayList<>(List.of(quality(fits)));
        List<Course> courses = IntStream.range(0, fits.getFirst().values().length)
                .mapToObj(i -> course(fits, i))
                .flatMap(Optional::stream)
                .toList();
        List<Course> changing = courses.stream()
                .filter(Course::changes)
                .sorted(Comparator.comparing(
                                (Course course) -> !course.parameter.unit().equals(Unit.OHM))
                        .thenComparingDouble(course -> -course.span()))
                .toList();
        if (!changing.isEmpty()) {
            int more = changing.size() - MOST_NAMED;
            sentences.add(changing.stream()
                    .limit(MOST_NAMED)
                    .map(course -> course.describe()
                            + (course.values.size() < fits.size()
                                    ? ", in the " + course.values.size() + " spectra that determine it"
                                    : ""))
                    .collect(Collectors.joining(
                            "; ",
                            "",
                            more > 0
                                    ? "; " + more
                                            + (more == 1
                                                    ? " other parameter changes too."
                                                    : " other parameters change too.")
                                    : ".")));
        }
        String steady = courses.stream()
                .filter(course -> !course.changes() && course.values.size() == fits.size() && course.span() < 1)
                .map(course -> SeriesWorkflow.label(course.parameter))
                .collect(Collectors.joining(", "));
        if (!steady.isEmpty()) {
            sentences.add("No clear change in " + steady + ".");
        }
        String vague = IntStream.range(0, fits.getFirst().values().length)
                .filter(i ->
                        fits.stream().anyMatch(fit -> fit.estimates().status(i) == FittedCircuit.Status.UNDETERMINED))
                .mapToObj(i -> SeriesWorkflow.label(
                        fits.getFirst().circuit().parameters().get(i)))
                .collect(Collectors.joining(", "));
        if (!vague.isEmpty()) {
            sentences.add("Some spectra do not determine " + vague + ".");
        }
        return sentences.toArray(String[]::new);
    }

    private static String quality(List<FitResult> fits) {
        List<FitResult> ranked = fits.stream()
                .sorted(Comparator.comparingDouble(FitResult::misfit))
                .toList();
        String typical = Si.format(100 * ranked.get(ranked.size() / 2).misfit(), Unit.PERCENT, 2) + " of |Z| (rms)";
        String circuit = fits.getFirst().circuit().text();
        return fits.size() == 1
                ? circuit + " fits the spectrum to " + typical + "."
                : circuit + " fits the " + fits.size() + " spectra to typically " + typical + ", and at worst to "
                        + Si.format(100 * ranked.getLast().misfit(), Unit.PERCENT, 2) + " in "
                        + ranked.getLast().data().origin().name() + ".";
    }

    private static Optional<Course> course(List<FitResult> fits, int index) {
        List<Value.Quantity> values = fits.stream()
                .map(FitResult::estimates)
                .filter(each -> each.status(index) == FittedCircuit.Status.FREE)
                .map(each -> each.quantity(index))
                .filter(quantity -> quantity.stderr() < Math.abs(quantity.value()) / 2)
                .toList();
        List<Value.Quantity> ranked = values.stream()
                .sorted(Comparator.comparingDouble(Value.Quantity::value))
                .toList();
        return values.size() < 2
                ? Optional.empty()
                : Optional.of(new Course(
                        fits.getFirst().circuit().parameters().get(index),
                        values,
                        ranked.getFirst(),
                        ranked.getLast()));
    }
}
