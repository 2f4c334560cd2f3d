package org.argand.phantom.internal;

import java.util.Locale;
import org.argand.core.Si;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;

/** Conductivities in S/m at 10 kHz, 100 kHz and 10 MHz, as Kõiv et al. quote them from the data of Gabriel et al. */
enum Tissue {
    MUSCLE(0.34083, 0.36185, 0.61683),
    BLOOD(0.7, 0.7029, 1.0967),
    HEART(0.15421, 0.21511, 0.50137),
    BODY_FLUID(1.5, 1.5, 1.502);

    private static final double[] FREQUENCIES_HZ = {1e4, 1e5, 1e7};

    private final double[] conductivities;

    Tissue(double... conductivities) {
        this.conductivities = conductivities;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static boolean isKnownAt(double frequencyHz) {
        return frequencyHz >= FREQUENCIES_HZ[0] && frequencyHz <= FREQUENCIES_HZ[2];
    }

    /** Between the three frequencies, along a power law. */
    double conductivity(double frequencyHz) {
        if (!isKnownAt(frequencyHz)) {
            throw new UsageException("tissue values are known only from 10 kHz to 10 MHz; give a conductivity instead");
        }
        int low = frequencyHz <= FREQUENCIES_HZ[1] ? 0 : 1;
        double share =
                Math.log(frequencyHz / FREQUENCIES_HZ[low]) / Math.log(FREQUENCIES_HZ[low + 1] / FREQUENCIES_HZ[low]);
        return conductivities[low] * Math.pow(conductivities[low + 1] / conductivities[low], share);
    }

    /** A phantom beside every tissue. */
    static Table comparison(double conductivity, double frequencyHz) {
        Table.Builder table = Table.builder("tissues", "Beside tissues at " + Si.format(frequencyHz, Unit.HERTZ, 3))
                .column("tissue", "Tissue")
                .column("conductivity", "Conductivity", Unit.SIEMENS_PER_METRE)
                .column("ratio", "Phantom over tissue");
        for (Tissue tissue : values()) {
            table.row(tissue.id(), tissue.conductivity(frequencyHz), conductivity / tissue.conductivity(frequencyHz));
        }
        return table.build();
    }
}
