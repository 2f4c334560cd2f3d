package org.argand.project.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.plot.Immittance;
import org.argand.core.plot.Plot;
import org.argand.project.Project;
import org.argand.project.StoredResult;
import org.argand.project.internal.figure.CopiedPanel;
import org.argand.project.internal.figure.ResultPlotPanel;
import org.argand.project.internal.figure.SpectraPanel;

/**
 * Where a panel's plot comes from. All but a {@linkplain #copy copy} follow the project as it changes.
 *
 * @param kind such as {@link #SPECTRA}; a later release may add more
 * @param ids those of the datasets, or of the result
 * @param choices what else the kind needs
 */
public record PlotSource(String kind, List<String> ids, Map<String, String> choices) {
    public static final String SPECTRA = "spectra";
    public static final String RESULT = "result";
    public static final String COPY = "copy";

    /** The choice of the condition that names spectra in the legend, or {@link #BY_NAME}. Without it, one that varies does. */
    public static final String NAMED_BY = "named_by";

    public static final String BY_NAME = "name";
    /** The choice whether spectra are drawn with their current fits: {@code true}, as without it, or {@code false}. */
    public static final String FITS = "fits";

    /** The choice of a copy that names who can make it again, from its other choices. */
    public static final String MAKER = "maker";
    /** The choice of a copy that holds its maker's warnings, one a line. */
    public static final String WARNINGS = "warnings";

    /** The plots of spectra. */
    public enum Aspect {
        /** The complex plane: for the impedance, the Nyquist plot. */
        PLANE,
        /** The modulus against frequency, or for a dielectric the real part. */
        UPPER,
        /** The phase against frequency, or for a dielectric the imaginary part. */
        LOWER,
        /** The plane's horizontal coordinate against frequency. */
        REAL,
        /** The plane's vertical coordinate against frequency. */
        IMAGINARY,
        /** The residuals of the current fits, in Z whatever the representation. */
        RESIDUALS
    }

    public PlotSource {
        ids = List.copyOf(ids);
        choices = Map.copyOf(choices);
    }

    /** The unmasked points of spectra, with their current fits. */
    public static PlotSource spectra(List<String> datasetIds, Immittance representation, Aspect aspect) {
        return new PlotSource(SPECTRA, datasetIds, SpectraPanel.choices(representation, aspect));
    }

    /** One of a result's plots, by its place among them. If the result is made again with the same settings, the new one counts. */
    public static PlotSource result(StoredResult result, int plot) {
        return new PlotSource(RESULT, List.of(result.id()), ResultPlotPanel.choices(result, plot));
    }

    /**
     * A plot that the project cannot make again. The figure keeps it, and warns once any of its datasets has changed.
     * Series that are labelled with a dataset's name get the name and the colour that it has in a panel of spectra.
     *
     * @param colours 0xRRGGBB for each series
     * @param from the ids of the datasets that it was made from
     */
    public static PlotSource copy(Plot plot, List<Integer> colours, List<String> from, Project project) {
        return new PlotSource(COPY, from, CopiedPanel.choices(plot, colours, from, project));
    }

    /** Whether it is a copy whose datasets, or their fits and results, have changed since it was made. */
    public boolean isOutOfDate(Project project) {
        return kind.equals(COPY) && CopiedPanel.isOutOfDate(this, project);
    }

    public PlotSource with(String choice, String value) {
        Map<String, String> changed = new HashMap<>(choices);
        changed.put(choice, value);
        return new PlotSource(kind, ids, changed);
    }

    public PlotSource withIds(List<String> others) {
        return new PlotSource(kind, others, choices);
    }
}
