package org.argand.bioimpedance.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.core.Complex;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitFit;

/**
 * The errors that contact impedances put into fitted tissue values. Tissue and contacts are each R1 + R2 || C, and a
 * resistance is added to one lead or to all, after Bogónez-Franco et al., "Problems encountered during inappropriate use
 * of commercial bioimpedance devices in novel applications".
 */
public final class ContactsWorkflow implements Workflow {
    private static final List<Setting<Double>> TISSUE = List.of(
            value("tissue_r1", Unit.OHM, "The tissue's series resistance", "30").labelled("Tissue, series R"),
            value("tissue_r2", Unit.OHM, "The tissue's parallel resistance", "30")
                    .labelled("Tissue, parallel R"),
            value("tissue_c", Unit.FARAD, "The tissue's capacitance", "100n")
                    .labelled("Tissue, capacitance")
                    .shownIn("nF"));
    private static final List<Setting<Double>> CONTACT = List.of(
            value("contact_r1", Unit.OHM, "A contact's gel resistance", "100").labelled("Gel resistance"),
            value("contact_r2", Unit.OHM, "A contact's skin resistance", "20k").labelled("Skin resistance"),
            value("contact_c", Unit.FARAD, "A contact's skin capacitance", "30n")
                    .labelled("Skin capacitance")
                    .shownIn("nF"));
    private static final Setting<Double> SOURCE_R = value(
                    "source_r", Unit.OHM, "The current source's output resistance", "1M")
            .labelled("Source resistance")
            .advanced();
    private static final Setting<Double> SOURCE_C = value(
                    "source_c", Unit.FARAD, "The current source's output capacitance", "5p")
            .labelled("Source capacitance")
            .shownIn("pF")
            .advanced();
    private static final Setting<Double> INPUT_R = value(
                    "input_r", Unit.OHM, "Each amplifier input's resistance", "10M")
            .labelled("Input resistance")
            .advanced();
    private static final Setting<Double> INPUT_C = value(
                    "input_c", Unit.FARAD, "Each amplifier input's capacitance", "10p")
            .labelled("Input capacitance")
            .shownIn("pF")
            .advanced();
    private static final Setting<Double> STRAY = value(
                    "stray_capacitance", Unit.FARAD, "The capacitance from the body to ground", "10p")
            .shownIn("pF")
            .advanced();
    private static final Setting<Double> CMRR = value("cmrr", new Unit("dB"), "The common-mode rejection", "80")
            .labelled("CMRR")
            .advanced();
    private static final Setting<Double> TOLERANCE = value(
                    "tolerance", Unit.NONE, "The relative error that may be tolerated", "5 %")
            .between(1e-6, 1);
    private static final Setting<Sweep> SWEEP = Setting.sweep("sweep", "The frequencies")
            .byDefault("500k:5k:10")
            .labelled("Frequencies")
            .advanced();

    private static final double[] ADDED_OHM = {0, 100, 200, 500, 1000, 2000, 5000, 10_000};
    private static final int BISECTIONS = 10;
    private static final double SHOWN_OHM = 2000;

    /** The leads to which the resistance is added. */
    private enum Lead {
        ALL("All leads"),
        CURRENT_HIGH("Current +"),
        CURRENT_LOW("Current −"),
        SENSE_HIGH("Sense +"),
        SENSE_LOW("Sense −");

        private final String label;

        Lead(String label) {
            this.label = label;
        }

        Complex contact(Lead lead, Complex plain, double added) {
            return this == ALL || this == lead ? plain.plus(added) : plain;
        }
    }

    private static Setting<Double> value(String key, Unit unit, String help, String byDefault) {
        return Setting.number(key, unit, help).positive().byDefault(byDefault);
    }

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> all = new ArrayList<>(TISSUE);
        all.addAll(CONTACT);
        all.addAll(List.of(SOURCE_R, SOURCE_C, INPUT_R, INPUT_C, STRAY, CMRR, TOLERANCE, SWEEP));
        return all;
    }

    @Override
    public Result run(Run run) {
        Study study = new Study(run);
        Result.Builder result = Research.result();
        Table.Builder table = Table.builder("errors", "Relative errors of the fitted tissue values")
                .column("lead", "Lead")
                .column("added_ohm", "Added", Unit.OHM)
                .column("r1_error", "R1")
                .column("r2_error", "R2")
                .column("c_error", "C");
        List<Series> curves = new ArrayList<>();
        Map<Lead, Double> tolerated = new EnumMap<>(Lead.class);
        SpectrumPlots readings =
                new SpectrumPlots().line("Tissue", study.circuit.simulate(study.tissue, study.frequencies));
        for (Lead lead : Lead.values()) {
            double[] worst = new double[ADDED_OHM.length];
            for (int i = 0; i < worst.length; i++) {
                double[] errors = study.errors(lead, ADDED_OHM[i]);
                table.row(lead.label, ADDED_OHM[i], errors[0], errors[1], errors[2]);
                worst[i] = largest(errors);
            }
            int firstBad = IntStream.range(0, worst.length)
                    .filter(i -> worst[i] > run.get(TOLERANCE))
                    .findFirst()
                    .orElse(-1);
            tolerated.put(lead, study.tolerated(lead, firstBad));
            result.value(
                    "tolerated_" + lead.name().toLowerCase(Locale.ROOT),
                    "Tolerated extra resistance: " + lead.label,
                    tolerated.get(lead),
                    Unit.OHM);
            if (firstBad < 0) {
                result.info(lead.label + ": the tolerance holds up to the largest resistance tried, 10 kΩ.");
            } else if (firstBad == 0) {
                result.warning("Even with no extra resistance the error is past the tolerance.");
            }
            curves.add(Series.line(
                    lead.label,
                    Arrays.copyOfRange(ADDED_OHM, 1, worst.length),
                    Arrays.stream(worst).skip(1).map(error -> 100 * error).toArray()));
            readings.points(lead.label + ", 2 kΩ more", study.reading(lead, SHOWN_OHM));
        }
        return result.answer(answer(tolerated, run.get(TOLERANCE)))
                .table(table.build())
                .plot(Plot.of(
                        "errors",
                        "Largest error of a tissue value",
                        Axis.log("Extra resistance", Unit.OHM),
                        Axis.log("Error", Unit.PERCENT),
                        curves))
                .plot(readings.nyquist())
                .info("This is a simulation. Values that you did not set are typical ones, not those of any device.")
                .build();
    }

    private static String answer(Map<Lead, Double> tolerated, double tolerance) {
        Map.Entry<Lead, Double> worst = Collections.min(tolerated.entrySet(), Map.Entry.comparingByValue());
        String within = "within " + Phrases.percent(tolerance);
        return worst.getValue() == 0
                ? "These contacts do not give the tissue values " + within + ", even with no extra resistance."
                : "The tissue values stay " + within + " with up to " + Si.format(worst.getValue(), Unit.OHM, 2)
                        + " of extra contact resistance. The most sensitive case is: " + worst.getKey().label + ".";
    }

    private static double largest(double[] errors) {
        return Arrays.stream(errors).map(Math::abs).max().orElseThrow();
    }

    private static final class Study {
        private final Run run;
        private final Circuit circuit;
        private final double[] tissue;
        private final double[] contact;
        private final double[] frequencies;

        Study(Run run) {
            this.run = run;
            circuit = Circuit.parse("R1-p(R2,C1)", run.catalog());
            tissue = TISSUE.stream().mapToDouble(run::get).toArray();
            contact = CONTACT.stream().mapToDouble(run::get).toArray();
            frequencies = run.get(SWEEP).frequenciesHz();
        }

        Spectrum reading(Lead lead, double added) {
            return Spectrum.of(frequencies, frequency -> {
                Complex s = Complex.ofFrequency(frequency);
                Complex plain = circuit.impedance(s, contact);
                FourElectrodes network = new FourElectrodes(
                        s.times(run.get(SOURCE_C)).plus(1 / run.get(SOURCE_R)).reciprocal(),
                        s.times(run.get(INPUT_C)).plus(1 / run.get(INPUT_R)).reciprocal(),
                        s.times(run.get(STRAY)),
                        Math.pow(10, run.get(CMRR) / 20));
                return network.reading(
                        circuit.impedance(s, tissue),
                        new FourElectrodes.Contacts(
                                lead.contact(Lead.CURRENT_HIGH, plain, added),
                                lead.contact(Lead.CURRENT_LOW, plain, added),
                                lead.contact(Lead.SENSE_HIGH, plain, added),
                                lead.contact(Lead.SENSE_LOW, plain, added)));
            });
        }

        double[] errors(Lead lead, double added) {
            double[] fitted = CircuitFit.of(circuit)
                    .start(tissue)
                    .in(run.context())
                    .fit(reading(lead, added))
                    .values();
            return IntStream.range(0, tissue.length)
                    .mapToDouble(i -> fitted[i] / tissue[i] - 1)
                    .toArray();
        }

        /** Narrows down where the error first passes the tolerance, given the first step of the table that does. */
        double tolerated(Lead lead, int firstBad) {
            if (firstBad <= 0) {
                return firstBad == 0 ? 0 : ADDED_OHM[ADDED_OHM.length - 1];
            }
            double good = ADDED_OHM[firstBad - 1];
            double bad = ADDED_OHM[firstBad];
            for (int i = 0; i < BISECTIONS; i++) {
                double middle = (good + bad) / 2;
                if (largest(errors(lead, middle)) > run.get(TOLERANCE)) {
                    bad = middle;
                } else {
                    good = middle;
                }
            }
            return good;
        }
    }
}
