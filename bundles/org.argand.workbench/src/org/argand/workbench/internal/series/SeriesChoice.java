package org.argand.workbench.internal.series;

import java.util.Optional;

/**
 * What the user has chosen to see of a series. What is empty, or is not on offer, is chosen to suit the series.
 *
 * @param quantity the key of the plotted column
 * @param against the key of the condition along the plot
 * @param group the key of the condition whose values get a colour and a line each, or {@link #NO_GROUPS}
 * @param circuit as {@link SeriesTable} takes it
 */
public record SeriesChoice(
        String quantity,
        String against,
        String group,
        String circuit,
        Optional<Axes> axes,
        Optional<Form> form,
        Optional<Boolean> line) {
    public static final String NO_GROUPS = "*";
    public static final SeriesChoice AUTOMATIC =
            new SeriesChoice("", "", "", "", Optional.empty(), Optional.empty(), Optional.empty());

    /** The scales of the plot. */
    public enum Axes {
        LINEAR("Linear"),
        LOGARITHMIC("Logarithmic"),
        LOG_LOG("Both logarithmic"),
        ARRHENIUS("Arrhenius");

        final String label;

        Axes(String label) {
            this.label = label;
        }
    }

    /** What is made of a resistance. Without the sample's size a conductance stands for the conductivity. */
    public enum Form {
        RESISTANCE("Resistance", "Resistance"),
        CONDUCTIVITY("Conductivity σ", "Conductance 1/R"),
        TIMES_TEMPERATURE("σT, for ions", "T/R, for ions");

        private final String sized;
        private final String unsized;

        Form(String sized, String unsized) {
            this.sized = sized;
            this.unsized = unsized;
        }

        String label(boolean hasSize) {
            return hasSize ? sized : unsized;
        }
    }

    public SeriesChoice withQuantity(String key) {
        return new SeriesChoice(key, against, group, circuit, axes, form, line);
    }

    /** Another condition gets the axes that suit it. */
    public SeriesChoice withAgainst(String key) {
        return new SeriesChoice(quantity, key, group, circuit, Optional.empty(), form, Optional.empty());
    }

    public SeriesChoice withGroup(String key) {
        return new SeriesChoice(quantity, against, key, circuit, axes, form, line);
    }

    public SeriesChoice withCircuit(String text) {
        return new SeriesChoice(quantity, against, group, text, axes, form, line);
    }

    public SeriesChoice withAxes(Axes chosen) {
        return new SeriesChoice(quantity, against, group, circuit, Optional.of(chosen), form, line);
    }

    public SeriesChoice withForm(Form chosen) {
        return new SeriesChoice(quantity, against, group, circuit, axes, Optional.of(chosen), line);
    }

    public SeriesChoice withLine(boolean drawn) {
        return new SeriesChoice(quantity, against, group, circuit, axes, form, Optional.of(drawn));
    }
}
