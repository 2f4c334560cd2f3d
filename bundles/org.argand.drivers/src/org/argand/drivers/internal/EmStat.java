package org.argand.drivers.internal;

import java.util.List;
import org.argand.core.Unit;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Capabilities.Feature;
import org.argand.core.instrument.Connection;
import org.argand.core.instrument.Control;
import org.argand.core.instrument.Driver;
import org.argand.core.instrument.Instrument;
import org.argand.core.instrument.Port;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;

/** The PalmSens EmStat Pico and EmStat4 potentiostats. Their amplitudes are rms; only the EmStat4 is a galvanostat. */
public final class EmStat implements Driver {
    /** A model: how its identity names it, and its limits. */
    enum Model {
        PICO("espico", -1.7, 2, 3e-3),
        LR("m?es4_?lr", -3, 3, 30e-3),
        HR("m?es4_?hr", -6, 6, 0.2);

        final String type;
        final double minV;
        final double maxV;
        final double maxA;

        Model(String type, double minV, double maxV, double maxA) {
            this.type = type;
            this.minV = minV;
            this.maxV = maxV;
            this.maxA = maxA;
        }
    }

    static final Setting<Model> MODEL = Setting.choice("model", Model.PICO, "The Pico, or the EmStat4 LR or HR")
            .choicesLabelled("EmStat Pico", "EmStat4 LR", "EmStat4 HR");
    static final Setting<Double> CURRENT_RANGE = Setting.number(
                    "current_range",
                    Unit.AMPERE,
                    "The largest current to expect, for a fixed range. Default: automatic")
            .between(1e-9, 0.2)
            .optional();

    @Override
    public List<Setting<?>> settings() {
        return List.of(MODEL, CURRENT_RANGE);
    }

    @Override
    public Capabilities capabilities(Settings settings) {
        Model model = settings.get(MODEL);
        Capabilities.Builder device = Capabilities.frequencies(1e-5, 200e3)
                .maxPoints(10_000)
                .amplitudes("10 uV rms", model == Model.PICO ? "429 mV rms" : "900 mV rms")
                .bias(Control.VOLTAGE, model.minV, model.maxV)
                .maxPeak(Control.VOLTAGE, model.maxV)
                .pointTime(0.5, 3)
                .with(Feature.ENDS_BY_ITSELF)
                .with(Feature.OPEN_CIRCUIT_VOLTAGE);
        if (model != Model.PICO) {
            device.amplitudes("1 nA peak", model.maxA + " A peak")
                    .bias(Control.CURRENT, -model.maxA, model.maxA)
                    .maxPeak(Control.CURRENT, model.maxA)
                    .with(Feature.CURRENT_STEPS);
        }
        return device.build();
    }

    @Override
    public Instrument connect(Connection connection) {
        boolean pico = connection.settings().get(MODEL) == Model.PICO;
        Port port = pico ? Port.DEFAULT.withBaud(230_400).withXonXoff() : Port.DEFAULT.withBaud(921_600);
        return new EmStatDevice(connection.open(port), connection, capabilities(connection.settings()));
    }
}
