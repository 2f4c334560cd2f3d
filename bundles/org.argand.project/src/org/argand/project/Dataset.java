package org.argand.project;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.jspecify.annotations.Nullable;

/** A spectrum or time record in a project. Its points are never edited; a mask only leaves some out. */
public final class Dataset extends Item {
    /**
     * What the user has chosen for a dataset.
     *
     * @param colour 0xRRGGBB
     * @param fitId the result whose fit was made current by hand
     * @param setup empty unless it was edited since the last fit
     */
    record Choices(boolean hidden, OptionalInt colour, Optional<String> fitId, Map<String, String> setup) {}

    private final @Nullable String sampleId;
    private final Measurement measurement;
    private final BitSet mask;
    private final Measurement used;
    private final Choices choices;
    private volatile String checksum = "";

    Dataset(
            String id,
            String name,
            String notes,
            @Nullable String sampleId,
            Measurement measurement,
            BitSet mask,
            Choices choices) {
        super(id, name, notes);
        this.choices = choices;
        this.sampleId = sampleId;
        this.measurement = measurement;
        this.mask = mask;
        used = mask.isEmpty() ? measurement : masked(measurement, mask);
    }

    private static Measurement masked(Measurement measurement, BitSet mask) {
        if (!(measurement instanceof Spectrum spectrum) || mask.length() > spectrum.size()) {
            throw new IllegalArgumentException("a mask must name points of a spectrum");
        }
        int count = mask.cardinality();
        return spectrum.select(point -> !mask.get(point))
                .withNotice(Notice.info(count + " of " + spectrum.size() + " points " + (count == 1 ? "is" : "are")
                        + " masked in the project and left out."));
    }

    /** The id of the sample that it belongs to. */
    public Optional<String> sampleId() {
        return Optional.ofNullable(sampleId);
    }

    /** All points, masked or not, with the conditions as edited. */
    public Measurement measurement() {
        return measurement;
    }

    /** What a workflow gets: the unmasked points, with a notice if any were left out. */
    public Measurement used() {
        return used;
    }

    public Conditions conditions() {
        return measurement.conditions();
    }

    /** A copy of the set of masked points, by their index in {@link #measurement}. */
    public BitSet mask() {
        return (BitSet) mask.clone();
    }

    /** Whether it is ticked. One that is not stays out of overlays and series. */
    public boolean isVisible() {
        return !choices.hidden();
    }

    /** The colour 0xRRGGBB that the user has given it. */
    public OptionalInt colour() {
        return choices.colour();
    }

    /** Whether its {@linkplain Project#setup set-up} was edited since its current fit became that. */
    public boolean hasEditedSetup() {
        return !choices.setup().isEmpty();
    }

    Choices choices() {
        return choices;
    }

    /** That of the unmasked points. */
    String checksum() {
        if (checksum.isEmpty()) {
            checksum = used.checksum();
        }
        return checksum;
    }

    public boolean isMasked(int point) {
        return mask.get(point);
    }
}
