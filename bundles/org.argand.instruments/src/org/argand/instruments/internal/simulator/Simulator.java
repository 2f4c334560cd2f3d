package org.argand.instruments.internal.simulator;

import java.util.List;
import java.util.Map;
import org.argand.circuit.Circuit;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Capabilities.Feature;
import org.argand.core.instrument.Connection;
import org.argand.core.instrument.Control;
import org.argand.core.instrument.Driver;
import org.argand.core.instrument.Instrument;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;

/** A potentiostat and galvanostat with any circuit as its sample. Every imperfection is off unless it is set. */
public final class Simulator implements Driver {
    static final Setting<String> CIRCUIT = Setting.circuit(
                    "circuit", "The sample. Default: R0-p(R1,C1) with 10 ohm, 100 ohm and 10 uF")
            .optional()
            .labelled("Simulated sample");
    static final Setting<Map<String, String>> VALUES = Setting.assignments(
                    "values", "Each parameter's value, such as R0=10,C1=4.7uF")
            .takingOtherKeys()
            .labelled("Its values", "One for each parameter")
            .offering(Offer.PARAMETERS);
    static final Setting<Double> NOISE = size("noise", Unit.NONE, "Standard deviation of Re Z and Im Z over |Z|")
            .shownIn("%");
    static final Setting<Double> VOLTAGE_NOISE = size("voltage_noise", Unit.VOLT, "Noise of each voltage reading");
    static final Setting<Double> CURRENT_NOISE = size("current_noise", Unit.AMPERE, "Noise of each current reading");
    static final Setting<Double> DRIFT = Setting.number(
                    "drift", Unit.NONE, "Change of the resistances in an hour, such as 5%")
            .between(-0.999999, 1e6)
            .byDefault("0")
            .labelled("Drift in an hour", "The change of the resistances")
            .shownIn("%");
    static final Setting<Double> NONLINEARITY = Setting.number(
                    "nonlinearity", Unit.VOLT, "The voltage scale of a Butler-Volmer law: 51mV for one electron")
            .positive()
            .optional();
    static final Setting<Double> CABLE_RESISTANCE = size("cable_resistance", Unit.OHM, "In series with the sample");
    static final Setting<Double> CABLE_INDUCTANCE = size("cable_inductance", Unit.HENRY, "In series with the sample");
    static final Setting<Double> CABLE_CAPACITANCE = size("cable_capacitance", Unit.FARAD, "Across the sample");
    static final Setting<Double> PHASE_ERROR = Setting.number(
                    "phase_error", Unit.DEGREE, "A phase that the instrument adds")
            .byDefault("0");
    static final Setting<Double> OCV = Setting.number("ocv", Unit.VOLT, "The open-circuit voltage at half charge")
            .byDefault("0")
            .labelled("Open-circuit voltage");
    static final Setting<Double> OCV_SLOPE =
            size("ocv_slope", Unit.VOLT, "Its rise from empty to full").labelled("Its rise when charged");
    static final Setting<Double> CAPACITY = Setting.number("capacity", Unit.COULOMB, "The charge from empty to full")
            .positive()
            .byDefault("1Ah");
    static final Setting<Double> CHARGE_RELAXATION = Setting.number(
                    "charge_relaxation", Unit.SECOND, "Time constant of the resistances after a change of charge")
            .positive()
            .optional();
    static final Setting<Double> POLARISATION = size(
                    "polarisation", Unit.NONE, "Their relative rise per change of the state of charge, before relaxing")
            .byDefault("2");
    static final Setting<Double> THERMAL_RELAXATION = Setting.number(
                    "thermal_relaxation", Unit.SECOND, "Time constant with which the sample follows the chamber")
            .positive()
            .optional();
    static final Setting<Double> ACTIVATION_ENERGY = Setting.number(
                    "activation_energy", Unit.ELECTRONVOLT, "Of the resistances, whose values hold at 25 °C")
            .between(-5, 5)
            .byDefault("0.3");
    static final Setting<Double> CHANNEL_FACTOR = Setting.number(
                    "channel_factor", Unit.NONE, "Each channel's resistances over those of the channel before it")
            .positive()
            .byDefault("1");
    static final Setting<Double> SPEED = Setting.number(
                    "speed", Unit.NONE, "Simulated seconds in a real second; 1 is real time. Default: no waiting")
            .positive()
            .optional();

    private static Setting<Double> size(String key, Unit unit, String help) {
        return Setting.number(key, unit, help)
                .between(0, Double.POSITIVE_INFINITY)
                .byDefault("0");
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                CIRCUIT,
                VALUES,
                NOISE,
                VOLTAGE_NOISE,
                CURRENT_NOISE,
                DRIFT,
                NONLINEARITY,
                CABLE_RESISTANCE,
                CABLE_INDUCTANCE,
                CABLE_CAPACITANCE,
                PHASE_ERROR,
                OCV,
                OCV_SLOPE,
                CAPACITY,
                CHARGE_RELAXATION,
                POLARISATION,
                THERMAL_RELAXATION,
                ACTIVATION_ENERGY,
                CHANNEL_FACTOR,
                SPEED);
    }

    @Override
    public Capabilities capabilities(Settings settings) {
        return Capabilities.frequencies(1e-9, 1e12)
                .amplitudes("1 nV rms", "1 kV rms")
                .amplitudes("1 pA rms", "1 kA rms")
                .bias(Control.VOLTAGE, -1000, 1000)
                .bias(Control.CURRENT, -1000, 1000)
                .with(Feature.SIMULATED)
                .with(Feature.OPEN_CIRCUIT_VOLTAGE)
                .with(Feature.CURRENT_STEPS)
                .build();
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        cell(settings, catalog);
    }

    @Override
    public Instrument connect(Connection connection) {
        Settings settings = connection.settings();
        return new SimulatedInstrument(cell(settings, connection.catalog()), capabilities(settings), connection);
    }

    private static Cell cell(Settings settings, Catalog catalog) {
        Circuit circuit = Circuit.parse(settings.find(CIRCUIT).orElse("R0-p(R1,C1)"), catalog);
        for (String key : settings.get(VALUES).keySet()) {
            try {
                circuit.indexOf(key);
            } catch (UsageException e) {
                throw new UsageException(
                        e.getMessage()
                                + "; nor is that a setting, which 'argand instruments --instrument simulator' lists",
                        e);
            }
        }
        if (settings.isGiven(CIRCUIT)) {
            return new Cell(circuit, circuit.parseValues(settings.get(VALUES)), settings);
        }
        double[] values = {10, 100, 1e-5};
        double[] given = circuit.parseSomeValues(settings.get(VALUES));
        for (int i = 0; i < values.length; i++) {
            values[i] = Double.isNaN(given[i]) ? values[i] : given[i];
        }
        return new Cell(circuit, values, settings);
    }
}
