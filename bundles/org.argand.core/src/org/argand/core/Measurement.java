package org.argand.core;

import java.util.List;

/** Immutable data from a file, an instrument or a simulation. */
public sealed interface Measurement permits Spectrum, TimeRecord {
    /** The number of points or samples. */
    int size();

    Conditions conditions();

    Origin origin();

    /** What was assumed or noticed when the data were read. Every result made from them repeats these. */
    List<Notice> notices();

    /** The SHA-256 of the numbers alone, in hexadecimal: the same whichever file format carried them. */
    String checksum();

    Measurement withConditions(Conditions replacement);

    Measurement withOrigin(Origin replacement);

    Measurement withNotice(Notice notice);
}
