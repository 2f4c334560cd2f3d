package org.argand.instruments.internal.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.Si;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Capabilities.Feature;
import org.argand.core.instrument.Capabilities.Range;
import org.argand.core.instrument.Control;
import org.argand.core.instrument.Driver;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.instruments.internal.link.Address;
import org.argand.instruments.internal.script.ScriptDriver;
import org.argand.instruments.internal.script.ScriptFolder;
import org.argand.instruments.internal.session.Presets.Preset;

/**
 * An instrument as the user chose it, not yet connected: enough to refuse what it cannot or may not do.
 *
 * @param name the preset's name or the driver's id
 * @param common the values of {@link #SETTINGS}, and the preset's defaults for {@link Drive#SETTINGS}
 * @param own the values of the driver's settings
 * @param devices the further devices of a plan
 */
public record Setup(
        String name,
        Contribution<Driver> driver,
        Settings common,
        Settings own,
        Capabilities capabilities,
        SafetyLimits limits,
        List<DeviceSetup> devices) {
    public static final Setting<String> INSTRUMENT = Setting.text(
                    "instrument", "A driver's id, such as simulator, or a preset; 'argand instruments' lists them")
            .labelled("Instrument", "A preset or a driver; the simulator needs no hardware")
            .offering(Offer.INSTRUMENTS);
    public static final Setting<String> ADDRESS = Setting.text(
                    "address", "HOST:PORT, a serial port such as /dev/ttyACM0 or COM3, gpib:17@ADAPTER, or a VISA name")
            .optional()
            .labelled("Address", "A serial port, a network address with its port, gpib:17@ADAPTER, or a VISA name")
            .offering(Offer.PORTS);
    public static final Setting<Map<String, String>> OPTIONS = Setting.assignments(
                    "options", "The instrument's own settings, such as model=hr, or the simulator's circuit and values")
            .takingOtherKeys()
            .labelled("The instrument's own settings")
            .advanced();
    static final Setting<Double> TIMEOUT = Setting.number(
                    "timeout", Unit.SECOND, "How long to wait for a reply, beyond the time that measuring takes")
            .between(0.05, 3600)
            .byDefault("5")
            .advanced();
    public static final Setting<Path> TRANSCRIPT = Setting.outputFile(
                    "transcript", "A file to which all traffic with the instrument is added")
            .optional()
            .labelled("Log of the traffic")
            .advanced();

    /** The settings that go with {@link #INSTRUMENT}. */
    public static final List<Setting<?>> SETTINGS = List.of(
            ADDRESS,
            OPTIONS,
            SafetyLimits.MAX_VOLTAGE,
            SafetyLimits.MIN_VOLTAGE,
            SafetyLimits.MAX_CURRENT,
            TIMEOUT,
            TRANSCRIPT);

    /**
     * Resolves a name.
     *
     * @param layers values of {@link #SETTINGS}. Later ones win, except that the tightest limit holds.
     */
    public static Setup of(String name, List<Settings> layers, Catalog catalog) {
        Presets presets = Presets.load();
        Optional<Preset> preset = presets.find(name);
        String id = preset.map(Preset::driver).orElse(name);
        boolean scripted = catalog.find(ExtensionPoint.DRIVERS, id).isEmpty()
                && ScriptFolder.installedNames().contains(id);
        Contribution<Driver> driver = driver(scripted ? ScriptDriver.ID : id, presets, catalog);
        List<Setting<?>> declared = new ArrayList<>(SETTINGS);
        declared.addAll(Drive.SETTINGS);
        Settings first = Settings.of(declared, preset.map(Preset::settings).orElse(Map.of()));
        Map<String, String> common = new LinkedHashMap<>(first.text());
        Map<String, String> options = new LinkedHashMap<>(first.get(OPTIONS));
        for (Settings layer : layers) {
            common.putAll(layer.text(SETTINGS));
            layer.get(OPTIONS).forEach((key, value) -> options.put(key.replace('-', '_'), value));
        }
        if (scripted) {
            options.put(ScriptDriver.SCRIPT.key(), id);
        }
        Settings merged = Settings.of(declared, common);
        Settings own = Settings.of(driver.get().settings(), options);
        driver.get().check(own, catalog);

        SafetyLimits preseted = presets.general();
        for (Preset other : presets.all()) {
            // A preset's limits also hold when its instrument is reached by driver and address.
            if (other.name().equals(name)
                    || isSame(other, driver.id(), own, merged.find(ADDRESS).orElse(""))) {
                preseted = preseted.and(other.limits());
            }
        }
        SafetyLimits limits = preseted;
        for (Settings layer : layers) {
            limits = limits.and(preseted.tightenedBy(layer));
        }
        return new Setup(name, driver, merged, own, driver.get().capabilities(own), limits, List.of());
    }

    /** The same with one more device. */
    public Setup with(DeviceSetup device) {
        if (device(device.role().condition()).isPresent()) {
            throw new UsageException(
                    "an earlier device already sets the " + device.role().condition());
        }
        return new Setup(
                name,
                driver,
                common,
                own,
                capabilities,
                limits,
                Stream.concat(devices.stream(), Stream.of(device)).toList());
    }

    /** The device that sets a condition. */
    public Optional<DeviceSetup> device(String condition) {
        return devices.stream()
                .filter(device -> device.role().condition().equals(condition))
                .findFirst();
    }

    private static Contribution<Driver> driver(String id, Presets presets, Catalog catalog) {
        return catalog.find(ExtensionPoint.DRIVERS, id)
                .orElseThrow(() -> new UsageException("unknown instrument '" + id + "'; there are "
                        + Stream.concat(
                                        catalog.list(ExtensionPoint.DRIVERS).stream()
                                                .map(Contribution::id),
                                        presets.all().stream().map(Preset::name))
                                .sorted()
                                .collect(Collectors.joining(", "))));
    }

    /** A script may find its instrument without an address. */
    private static boolean isSame(Preset preset, String driver, Settings own, String address) {
        if (!driver.equals(ScriptDriver.ID)) {
            return preset.driver().equals(driver) && samePlace(preset.address(), address);
        }
        return preset.settings()
                        .getOrDefault(ScriptDriver.SCRIPT.key(), preset.driver())
                        .equals(own.get(ScriptDriver.SCRIPT))
                && (preset.address().isEmpty() || address.isEmpty() || samePlace(preset.address(), address));
    }

    private static boolean samePlace(String preset, String given) {
        try {
            return !preset.isEmpty()
                    && (preset.equals(given)
                            || Address.parse(preset)
                                    .place()
                                    .equals(Address.parse(given).place()));
        } catch (UsageException e) {
            return false; // a maker's library has addresses of its own form
        }
    }

    public boolean isSimulated() {
        return capabilities.has(Feature.SIMULATED);
    }

    /** What the instrument covers of 100 kHz to 0.1 Hz; its whole range if that is under two decades. */
    public Sweep usualSweep() {
        Range range = capabilities.frequenciesHz();
        double highHz = Math.min(1e5, range.max());
        double lowHz = Math.max(0.1, range.min());
        return highHz >= 100 * lowHz ? new Sweep(highHz, lowHz, 10) : new Sweep(range.max(), range.min(), 10);
    }

    /** Refuses a sweep that the instrument cannot make. */
    public void check(Sweep sweep) {
        require("the frequency", sweep.fromHz(), List.of(capabilities.frequenciesHz()), Unit.HERTZ);
        require("the frequency", sweep.toHz(), List.of(capabilities.frequenciesHz()), Unit.HERTZ);
        int points = sweep.frequenciesHz().length;
        if (points > capabilities.maxPoints()) {
            throw new UsageException("the sweep has " + points + " points, but " + name + " takes at most "
                    + capabilities.maxPoints() + "; use fewer a decade");
        }
    }

    /** Refuses an excitation beyond the instrument or the limits. One about the open-circuit voltage is checked again later. */
    public void check(Drive drive) {
        if (capabilities.hasFixedLevel()) {
            if (!drive.isDefault()) {
                throw new UsageException(name + " excites at a level of its own; leave out amplitude and bias");
            }
            if (limits.restricts(Control.VOLTAGE) || limits.restricts(Control.CURRENT)) {
                throw new UsageException(
                        name + " excites at a level that is not known, so it cannot keep safety limits;"
                                + " use it only where none are set");
            }
            return;
        }
        Amplitude amplitude = drive.amplitude();
        Control control = amplitude.control();
        Range amplitudes = capabilities
                .amplitudesRms(control)
                .orElseThrow(() -> new UsageException(name + " cannot impose an amplitude in "
                        + control.unit().id() + "; give it in " + (control == Control.VOLTAGE ? "A" : "V")));
        require("the rms amplitude", amplitude.rms(), List.of(amplitudes), control.unit());
        if (drive.reference() == Drive.Reference.OPEN_CIRCUIT && !capabilities.has(Feature.OPEN_CIRCUIT_VOLTAGE)) {
            throw new UsageException(name + " cannot measure the open-circuit voltage; give the bias in volts");
        }
        if (followsOpenCircuit(drive)) {
            Range allowed = limits.voltage();
            double middle = (allowed.min() + allowed.max()) / 2;
            if (Double.isFinite(middle)) {
                requireSafe(control, middle, amplitude.peak());
            }
        } else {
            checkLevel(control, drive.bias(), amplitude.peak());
        }
    }

    /** Whether a drive may hold the sample away from its state of rest. */
    public boolean leavesRest(Drive drive) {
        return drive.bias() != 0
                || drive.amplitude().control() == Control.VOLTAGE
                        && drive.reference() == Drive.Reference.ZERO
                        && capabilities.has(Feature.OPEN_CIRCUIT_VOLTAGE);
    }

    boolean followsOpenCircuit(Drive drive) {
        return drive.amplitude().control() == Control.VOLTAGE
                && drive.reference() != Drive.Reference.ZERO
                && capabilities.has(Feature.OPEN_CIRCUIT_VOLTAGE);
    }

    /** Refuses a current step beyond the instrument or the limits. */
    public void checkCurrentStep(double currentA) {
        if (!capabilities.has(Feature.CURRENT_STEPS)) {
            throw new UsageException(name + " cannot make current steps; use a galvanostat");
        }
        checkLevel(Control.CURRENT, currentA, 0);
    }

    void checkLevel(Control control, double bias, double peak) {
        require("the DC level", bias, capabilities.biases(control), control.unit());
        require(
                "bias plus peak",
                Math.abs(bias) + peak,
                List.of(new Range(0, capabilities.maxPeak(control))),
                control.unit());
        requireSafe(control, bias, peak);
    }

    private void requireSafe(Control control, double bias, double peak) {
        String breach = limits.breach(control, bias, peak);
        if (!breach.isEmpty()) {
            throw new UsageException("the output would reach " + breach + "; lower the amplitude or the DC level");
        }
    }

    private void require(String what, double value, List<Range> allowed, Unit unit) {
        if (allowed.stream().noneMatch(range -> range.contains(value))) {
            throw new UsageException(what + " is " + Si.format(value, unit) + ", but " + name + " allows "
                    + describe(allowed, unit) + "; choose a value within that");
        }
    }

    /** Ranges in words. */
    public static String describe(List<Range> ranges, Unit unit) {
        return ranges.stream()
                .map(range -> Si.format(range.min(), unit, 3)
                        + (range.min() == range.max() ? "" : " to " + Si.format(range.max(), unit, 3)))
                .collect(Collectors.joining(", "));
    }
}
