package org.argand.core.instrument;

import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Settings;

/** What a driver gets in order to connect. Argand implements it, and may add methods. */
public interface Connection {
    /**
     * Opens the link to the address that the user gave: TCP, a serial port or GPIB.
     *
     * @throws org.argand.core.UsageException if no address was given
     * @throws org.argand.core.InputException if it cannot be opened
     */
    Link open(Port defaults);

    /**
     * The address as the user gave it, for a driver that connects through a maker's library.
     *
     * @throws org.argand.core.UsageException if none was given
     */
    String address();

    /** The values of the driver's settings. */
    Settings settings();

    Catalog catalog();

    /** The seed for anything random. */
    long seed();

    /** The real time. Waiting on it ends when the user stops the measurement. */
    Clock clock();
}
