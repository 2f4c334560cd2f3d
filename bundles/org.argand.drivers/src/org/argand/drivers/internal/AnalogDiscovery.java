package org.argand.drivers.internal;

import java.util.List;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Capabilities.Feature;
import org.argand.core.instrument.Connection;
import org.argand.core.instrument.Control;
import org.argand.core.instrument.Driver;
import org.argand.core.instrument.Instrument;
import org.argand.core.instrument.Link;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.instruments.LineProtocol;

/** Digilent's Analog Discovery with a reference resistor, through the user's own WaveForms. Its amplitudes are peak. */
public final class AnalogDiscovery implements Driver {
    /** What the generator's output meets first. */
    enum Wiring {
        SAMPLE_FIRST(0),
        RESISTOR_FIRST(1),
        ADAPTER(8);

        final int mode;

        Wiring(int mode) {
            this.mode = mode;
        }
    }

    static final Setting<Wiring> WIRING = Setting.choice(
            "wiring", Wiring.ADAPTER, "Digilent's impedance adapter, or what W1 meets first in your own divider");
    static final Setting<Double> REFERENCE = Setting.number("reference", Unit.OHM, "The reference resistor")
            .positive()
            .byDefault("1k")
            .labelled("Reference resistor");
    static final Setting<Integer> PERIODS = Setting.integer("periods", "The fewest periods in a point")
            .between(2, 1024)
            .byDefault("16");
    static final List<Setting<?>> SETTINGS = List.of(WIRING, REFERENCE, PERIODS);

    private static final List<Double> ADAPTER_OHM = List.of(1e1, 1e2, 1e3, 1e4, 1e5, 1e6);

    @Override
    public List<Setting<?>> settings() {
        return SETTINGS;
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        if (settings.get(WIRING) == Wiring.ADAPTER && !ADAPTER_OHM.contains(settings.get(REFERENCE))) {
            throw new UsageException(
                    "the adapter has references of 10 ohm to 1 Mohm, by decades; choose one, or set wiring");
        }
    }

    @Override
    public Capabilities capabilities(Settings settings) {
        return Capabilities.frequencies(1e-3, 25e6)
                .amplitudes("1 mV peak", "5 V peak")
                .bias(Control.VOLTAGE, -5, 5)
                .maxPeak(Control.VOLTAGE, 5)
                .sourceResistance(Control.VOLTAGE, settings.get(REFERENCE))
                .pointTime(0.1, 2.0 * settings.get(PERIODS))
                .with(Feature.ENDS_BY_ITSELF)
                .build();
    }

    @Override
    public Instrument connect(Connection connection) {
        Link program = LibraryHost.start(connection, DiscoveryAnalyser.class, "dwf", "dwf");
        return LineProtocol.connect(program, "Digilent", connection, capabilities(connection.settings()), false);
    }
}
