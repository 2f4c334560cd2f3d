package org.argand.fitting.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Context;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.Interval;
import org.argand.fitting.Loss;
import org.argand.fitting.Representation;
import org.argand.fitting.Weighting;

/** The settings that say how a circuit is fitted, and the plan that they amount to. */
final class FitSettings {
    static final Setting<String> CIRCUIT = Setting.circuit("circuit", "The circuit, or a model's name");

    static final Setting<Map<String, String>> START = Setting.assignments(
                    "start", "Start values, as NAME=VALUE; none is needed")
            .labelled("Start values", "None is needed")
            .offering(Offer.PARAMETERS)
            .advanced();
    static final Setting<Map<String, String>> FIX = Setting.assignments("fix", "Values to hold, as NAME=VALUE")
            .labelled("Fixed values", "These are held, and not fitted")
            .offering(Offer.PARAMETERS)
            .advanced();
    static final Setting<Map<String, String>> BOUNDS = Setting.assignments(
                    "bounds",
                    "Limits, as NAME=LOW:HIGH; either end may be left out, and a negative one allows negative values")
            .labelled("Bounds", "Either end may be left blank; a negative one allows negative values")
            .offering(Offer.PARAMETERS)
            .inRanges()
            .advanced();
    static final Setting<Map<String, String>> TIE = Setting.assignments(
                    "tie", "Parameters that follow another, as NAME=OTHER or NAME=FACTOR*OTHER")
            .labelled("Ties", "A parameter follows another, such as R1 or 2*R1")
            .offering(Offer.PARAMETERS)
            .advanced();
    static final Setting<List<String>> CONSTRAIN = Setting.texts(
                    "constrain", "Inequalities between products, such as C1<C2 or R1*C1<1ms")
            .labelled("Inequalities", "Between products, such as C1<C2 or R1*C1<1ms")
            .advanced();

    static final Setting<Weighting> WEIGHTS = Setting.choice(
                    "weights", Weighting.MODULUS, "What each residual is divided by")
            .choicesLabelled(
                    "Modulus",
                    "Proportional to each part",
                    "None (unit weights)",
                    "Kramers-Kronig residuals",
                    "Measured errors")
            .advanced();
    static final Setting<Representation> REPRESENTATION = Setting.choice(
                    "representation", Representation.IMPEDANCE, "The quantity to fit")
            .labelled("Quantity to fit")
            .advanced();
    static final Setting<Loss> LOSS = Setting.choice(
                    "loss", Loss.SQUARES, "How residuals count; huber and cauchy resist outliers")
            .labelled("Loss function", "Huber and Cauchy resist outliers")
            .choicesLabelled("Least squares", "Huber", "Cauchy")
            .advanced();
    private static final Setting<String> FITTER = Setting.text(
                    "fitter",
                    "An optimiser in place of the search: levenberg-marquardt, nelder-mead, particle-swarm, evolution, evolution-lm, or a plug-in's")
            .byDefault("auto")
            .labelled("Fitter", "An optimiser in place of the automatic search")
            .offering(Offer.FITTERS)
            .advanced();

    /** Those that name parameters, and so need a circuit. */
    static final List<Setting<?>> BY_NAME = List.of(START, FIX, BOUNDS, TIE, CONSTRAIN);

    static final List<Setting<?>> METHOD = List.of(WEIGHTS, REPRESENTATION, LOSS, FITTER);

    private FitSettings() {}

    /** The first settings, then those of the points, the parameters and the method, then the last. */
    static List<Setting<?>> around(List<Setting<?>> first, List<Setting<?>> last) {
        return Stream.of(first, PointSettings.ALL, BY_NAME, METHOD, last)
                .flatMap(List::stream)
                .toList();
    }

    static void check(Settings settings, Catalog catalog) {
        PointSettings.check(settings);
        plan(settings, Context.of(catalog));
    }

    static CircuitFit plan(Settings settings, Context context) {
        Circuit circuit = Circuit.parse(settings.get(CIRCUIT), context.catalog());
        CircuitFit plan = method(circuit, settings, context);
        for (Map.Entry<String, String> entry : settings.get(BOUNDS).entrySet()) {
            Unit unit =
                    circuit.parameters().get(circuit.indexOf(entry.getKey())).unit();
            Interval range = RangeText.parse("bounds of " + entry.getKey(), entry.getValue(), unit);
            // An end that is left out keeps its limit, but one that is typed as infinite has none.
            String text = entry.getValue().strip();
            plan = plan.bounds(
                    entry.getKey(),
                    text.startsWith(":") ? range.low() : Math.max(range.low(), -Double.MAX_VALUE),
                    text.endsWith(":") ? range.high() : Math.min(range.high(), Double.MAX_VALUE));
        }
        double[] fixed = circuit.parseSomeValues(settings.get(FIX));
        double[] starts = circuit.parseSomeValues(settings.get(START));
        for (int i = 0; i < fixed.length; i++) {
            String name = circuit.parameters().get(i).name();
            if (!Double.isNaN(fixed[i])) {
                plan = plan.fix(name, fixed[i]);
            } else if (!Double.isNaN(starts[i])) {
                plan = plan.start(name, starts[i]);
            }
        }
        for (Map.Entry<String, String> entry : settings.get(TIE).entrySet()) {
            plan = tied(plan, entry.getKey(), entry.getValue().strip());
        }
        for (String inequality : settings.get(CONSTRAIN)) {
            plan = plan.constrain(inequality);
        }
        return plan;
    }

    /** Reads OTHER, FACTOR*OTHER, OTHER*FACTOR or OTHER/DIVISOR. */
    private static CircuitFit tied(CircuitFit plan, String name, String text) {
        String[] parts = text.split("\\s*[*/]\\s*", -1);
        if (parts.length == 1) {
            return plan.tie(name, 1, text);
        }
        boolean nameFirst = !parts[0].isEmpty() && Character.isLetter(parts[0].charAt(0));
        boolean divided = text.contains("/");
        if (parts.length > 2 || divided && !nameFirst) {
            throw new UsageException(
                    "tie of " + name + ": '" + text + "' is not a multiple of one parameter, such as 2*R1");
        }
        double number = RangeText.number("tie of " + name, parts[nameFirst ? 1 : 0], Unit.NONE);
        return plan.tie(name, divided ? 1 / number : number, parts[nameFirst ? 0 : 1]);
    }

    /** The plan for any circuit, without the settings that name parameters. */
    static CircuitFit method(Circuit circuit, Settings settings, Context context) {
        CircuitFit plan = CircuitFit.of(circuit)
                .in(context)
                .weighting(settings.get(WEIGHTS))
                .as(settings.get(REPRESENTATION))
                .loss(settings.get(LOSS));
        String fitter = settings.get(FITTER);
        return "auto".equals(fitter)
                ? plan
                : plan.fitter(context.catalog()
                        .require(ExtensionPoint.FITTERS, fitter)
                        .get());
    }

    /** Such as "modulus weights, impedance". */
    static String describe(Settings settings) {
        String loss = settings.get(LOSS) == Loss.SQUARES ? "" : ", " + settings.get(LOSS) + " loss";
        return (settings.get(WEIGHTS) + " weights, " + settings.get(REPRESENTATION) + loss)
                .toLowerCase(Locale.ROOT)
                .replace('_', '-');
    }

    /** Whether the sum that is minimised is χ² itself. */
    static boolean minimisesChi2(Settings settings) {
        return settings.get(WEIGHTS) == Weighting.MODULUS
                && settings.get(REPRESENTATION) == Representation.IMPEDANCE
                && settings.get(LOSS) == Loss.SQUARES;
    }
}
