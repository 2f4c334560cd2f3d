package org.argand.instruments.internal.journal;

import org.argand.core.Spectrum;

/** The calibration in force. */
final class Fixture {
    void learn(Take.Kind kind, Spectrum standard) {}

    Spectrum correct(Spectrum measured) {
        return measured;
    }
}
