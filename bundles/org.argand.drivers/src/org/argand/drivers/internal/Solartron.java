package org.argand.drivers.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.argand.core.Complex;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Capabilities.Feature;
import org.argand.core.instrument.Connection;
import org.argand.core.instrument.Control;
import org.argand.core.instrument.Driver;
import org.argand.core.instrument.Instrument;
import org.argand.core.instrument.Link;
import org.argand.core.instrument.Point;
import org.argand.core.instrument.Port;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;

/**
 * The Solartron 1260, point by point. Alone it gives V1/I. Behind a 1287 its generator is added to the polarisation, and
 * it gives V1/V2: the cell's voltage over that across the 1287's resistor. Its levels are rms.
 */
public final class Solartron implements Driver {
    private static final Setting<Integer> INTERFACE = Setting.integer(
                    "gpib_1287", "The GPIB number of a 1287 on the same bus. Default: the 1260 is alone")
            .between(0, 30)
            .optional()
            .labelled("GPIB number of the 1287");
    private static final Setting<Double> CURRENT_RANGE = Setting.number(
                    "current_range", Unit.AMPERE, "With a 1287, the largest current to expect")
            .between(1e-9, 2)
            .optional();
    private static final Setting<Double> INTEGRATION = Setting.number(
                    "integration", Unit.SECOND, "The least time for which a point is integrated")
            .between(0.01, 1e5)
            .byDefault("0.2");
    private static final Setting<Boolean> DIFFERENTIAL =
            Setting.flag("differential", "The voltage inputs use both HI and LO, as with four terminals");
    private static final Setting<Double> RESET_WAIT = Setting.number(
                    "reset_wait", Unit.SECOND, "The time that a reset gets")
            .between(0, 60)
            .byDefault("5");

    /** The generator's step is 5 mV, and a 1287 can divide it by 100. */
    private static final double STEP_V = 5e-3;

    private static final double MOST_V = 3;
    private static final double DIVISOR = 100;

    @Override
    public List<Setting<?>> settings() {
        return List.of(INTERFACE, CURRENT_RANGE, INTEGRATION, DIFFERENTIAL, RESET_WAIT);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        if (settings.isGiven(INTERFACE) != settings.isGiven(CURRENT_RANGE)) {
            throw new UsageException(
                    "gpib_1287 and current_range go together, since a 1287 cannot choose its range for a sine");
        }
    }

    @Override
    public Capabilities capabilities(Settings settings) {
        boolean alone = !settings.isGiven(INTERFACE);
        Capabilities.Builder can =
                Capabilities.frequencies(1e-5, alone ? 32e6 : 1e6).pointTime(0.5 + settings.get(INTEGRATION), 2);
        if (alone) {
            return can.amplitudes("5 mV rms", "3 V rms")
                    .amplitudes("100 uA rms", "60 mA rms")
                    .bias(Control.VOLTAGE, -40.95, 40.95)
                    .bias(Control.CURRENT, -0.1, 0.1)
                    .sourceResistance(Control.VOLTAGE, 50)
                    .build();
        }
        return can.amplitudes("50 uV rms", "3 V rms")
                .bias(Control.VOLTAGE, -14.5, 14.5)
                .maxPeak(Control.VOLTAGE, 14.5)
                .with(Feature.OPEN_CIRCUIT_VOLTAGE)
                .build();
    }

    @Override
    public Instrument connect(Connection connection) {
        Port port = Port.DEFAULT.withTerminator("\r\n");
        Settings settings = connection.settings();
        Link link = connection.open(port);
        link.clear();
        link.send("OT1", "OS0");
        String identity = identify(link);
        Optional<Solartron1287> potentiostat = settings.find(INTERFACE)
                .map(number -> new Solartron1287(connection.openBeside(number, port), settings.get(CURRENT_RANGE)));
        return new Analyser(
                link,
                identity + (potentiostat.isPresent() ? " with a 1287" : ""),
                potentiostat,
                connection,
                capabilities(settings));
    }

    /** Passes over a late result. */
    private static String identify(Link link) {
        link.send("*IDN?");
        String identity = link.skipTo(line -> line.matches(".*[A-Za-z]{3}.*"));
        if (!identity.startsWith("1260")) {
            throw link.unexpected(identity, "the identity of a 1260");
        }
        return identity;
    }

    /** A number with so many decimals, and the one digit of exponent that these instruments take. */
    static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "E", Math.abs(value) < 1e-9 ? 0.0 : value)
                .replaceFirst("(E[+-])0", "$1");
    }

    private static final class Analyser implements Instrument {
        private final Link link;
        private final String identity;
        private final Optional<Solartron1287> potentiostat;
        private final Connection connection;
        private final Capabilities capabilities;
        private boolean reset;
        private boolean tooLargeAbove10MHz;

        Analyser(
                Link link,
                String identity,
                Optional<Solartron1287> potentiostat,
                Connection connection,
                Capabilities capabilities) {
            this.link = link;
            this.identity = identity;
            this.potentiostat = potentiostat;
            this.connection = connection;
            this.capabilities = capabilities;
        }

        @Override
        public String identity() {
            return identity;
        }

        @Override
        public double openCircuitVoltage() {
            return potentiostat.orElseThrow().restPotential();
        }

        @Override
        public void apply(Amplitude amplitude, double bias) {
            setUp();
            boolean voltage = amplitude.control() == Control.VOLTAGE;
            boolean divided = potentiostat.isPresent() && amplitude.rms() * DIVISOR <= MOST_V;
            double level = amplitude.rms() * (divided ? DIVISOR : 1);
            tooLargeAbove10MHz = level > (voltage ? 1 : 0.02);
            link.send(voltage ? "GT0" : "GT1", "FR" + number(1e3, 7));
            set(voltage ? "VA" : "IA", level, 0);
            set(voltage ? "VB" : "IB", potentiostat.isPresent() ? 0 : bias, voltage ? STEP_V : 1e-4);
            potentiostat.ifPresent(box -> box.polarise(bias, divided));
            point(1e3); // the generator, and with it the bias, starts with the first measurement
        }

        private void setUp() {
            Settings settings = connection.settings();
            if (!reset) {
                link.send("TT2");
                connection.clock().sleep(settings.get(RESET_WAIT));
                reset = true;
            }
            link.send(
                    "OT1",
                    "OS0",
                    "OP2,1",
                    "CE",
                    "SW0",
                    "VI0",
                    "AU0",
                    "ME0",
                    "MS0",
                    "IS" + number(settings.get(INTEGRATION), 4));
            link.send("RA1,0", "RA2,0", "RA3,0", "DC1,0", "DC2,0", "DC3,0");
            int inputs = settings.get(DIFFERENTIAL) ? 1 : 0;
            link.send("IP1," + inputs, "IP2," + inputs, potentiostat.isPresent() ? "SO1,2" : "SO1,3", "CV0", "CZ0");
        }

        private void set(String command, double value, double resolution) {
            link.send(command + number(value, 4));
            Ieee488.requireSetting(link, command + "?", value, resolution);
        }

        @Override
        public void measure(Sweep sweep, Consumer<Point> points) {
            if (tooLargeAbove10MHz && Math.max(sweep.fromHz(), sweep.toHz()) > 10e6) {
                throw new UsageException("above 10 MHz a 1260 gives at most 1 V or 20 mA rms; lower the amplitude");
            }
            for (double frequencyHz : sweep.frequenciesHz()) {
                points.accept(point(frequencyHz));
            }
        }

        /** A result is the frequency, two coordinates, the last digit of any error, and a limit code. */
        private Point point(double wantedHz) {
            link.send("FR" + number(wantedHz, 7));
            String reply = link.within(capabilities.seconds(wantedHz), () -> link.ask("SI"));
            double[] fields = link.numbers(reply.replaceFirst(",\\s*$", ""), 5);
            if (Math.abs(fields[0] - wantedHz) > 1e-4 * wantedHz + 1e-5) {
                throw link.unexpected(reply, "a result at " + Link.decimal(wantedHz) + " Hz");
            }
            Point point = Point.of(
                    fields[0],
                    new Complex(fields[1], fields[2])
                            .times(potentiostat.map(Solartron1287::resistorOhm).orElse(1.0)));
            if (fields[3] != 0) {
                link.send("CE");
                return point.invalid("error 8" + (int) fields[3] + " of the 1260");
            }
            return potentiostat.map(box -> box.checked(point)).orElse(point);
        }

        @Override
        public void makeSafe() {
            potentiostat.ifPresent(Solartron1287::standBy);
            link.clear();
            link.send("VA0", "VB0", "IA0", "IB0");
            identify(link);
            List.of("VA?", "VB?", "IB?").forEach(query -> Ieee488.requireSetting(link, query, 0, 0));
        }
    }
}
