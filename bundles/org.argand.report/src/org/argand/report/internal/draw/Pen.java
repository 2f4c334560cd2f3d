package org.argand.report.internal.draw;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param colour 0xRRGGBB
 * @param dashes the lengths of dashes and gaps in turn; none for a solid line
 */
public record Pen(int colour, double width, List<Double> dashes) {
    public Pen(int colour, double width) {
        this(colour, width, List.of());
    }

    float[] dashesAsFloats() {
        float[] lengths = new float[dashes.size()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = dashes.get(i).floatValue();
        }
        return lengths;
    }
}
