package org.argand.battery.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.Plot;
import org.argand.core.plot.SpectrumPlots;

/**
 * The five sections of a battery's spectrum, after Fernández Pulido et al. Points above the axis crossing are inductive,
 * and the one nearest to it is ohmic. Going down from there, each arc keeps the points until,
 * past its top, the next part has the larger −Z″ or its own top.
 */
final class SpectrumSections {
    private final CellFit cell;
    private final Map<Section, Spectrum> points = new EnumMap<>(Section.class);

    SpectrumSections(CellFit cell, Landmarks landmarks) {
        this.cell = cell;
        Spectrum data = cell.fit().data().sorted();
        double crossing = landmarks.crossingHz();
        double nearest = IntStream.range(0, data.size())
                .mapToDouble(i -> Math.abs(Math.log(data.frequencyHz(i) / crossing)))
                .min()
                .orElseThrow();
        Section[] owners = new Section[data.size()];
        int arc = 1;
        for (int i = data.size() - 1; i >= 0; i--) {
            double frequency = data.frequencyHz(i);
            while (arc <= cell.model().arcs() && hasEnded(arc, frequency)) {
                arc++;
            }
            if (Math.abs(Math.log(frequency / crossing)) == nearest) {
                owners[i] = Section.OHMIC;
            } else if (frequency > crossing) {
                owners[i] = Section.INDUCTIVE;
            } else {
                owners[i] = arc > cell.model().arcs()
                        ? Section.DIFFUSION
                        : cell.model().section(arc);
            }
        }
        Arrays.stream(owners)
                .distinct()
                .forEach(section -> points.put(section, data.select(i -> owners[i] == section)));
    }

    private boolean hasEnded(int arc, double frequencyHz) {
        if (!isPastTop(arc, frequencyHz)) {
            return false;
        }
        double own = -cell.arc(arc, frequencyHz).im();
        return arc < cell.model().arcs()
                ? isPastTop(arc + 1, frequencyHz)
                        || -cell.arc(arc + 1, frequencyHz).im() > own
                : cell.model().diffusion() != CellModel.Diffusion.NONE
                        && -cell.diffusion(frequencyHz).im() > own;
    }

    private boolean isPastTop(int arc, double frequencyHz) {
        return 2 * Math.PI * frequencyHz * cell.timeConstant(arc).value() < 1;
    }

    /** How many of the five were found. */
    int count() {
        return (int) points.keySet().stream()
                .filter(section -> section != Section.MIDDLE)
                .count();
    }

    Table table() {
        Table.Builder table = Table.builder("sections", "Sections of the spectrum")
                .column("section", "Section")
                .column("found", "Found")
                .column("high_hz", "From", Unit.HERTZ)
                .column("low_hz", "To", Unit.HERTZ);
        for (Section section : Section.values()) {
            Spectrum own = points.get(section);
            if (own != null) {
                table.row(section.label, "yes", own.maxFrequencyHz(), own.minFrequencyHz());
            } else if (section != Section.MIDDLE) {
                table.row(section.label, "no", Double.NaN, Double.NaN);
            }
        }
        return table.build();
    }

    /** The Nyquist plot, with a colour for each section. */
    Plot plot() {
        SpectrumPlots plots = new SpectrumPlots();
        points.forEach((section, own) -> plots.points(section.label, own));
        return plots.line("Fit", cell.fit().curve()).nyquist();
    }
}
