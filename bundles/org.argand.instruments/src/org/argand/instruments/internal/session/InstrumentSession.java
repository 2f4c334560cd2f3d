package org.argand.instruments.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.ArgandException;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Progress;
import org.argand.core.Value;
import org.argand.core.instrument.Clock;
import org.argand.core.instrument.DeviceRole;
import org.argand.core.instrument.Instrument;
import org.argand.core.workflow.Context;
import org.argand.instruments.internal.link.ExitGate;
import org.argand.instruments.internal.link.Transcript;
import org.argand.instruments.internal.link.Transports;
import org.jspecify.annotations.Nullable;

/** One connection to an instrument and its further devices. However it ends, they are left safe or the user is told. */
public final class InstrumentSession implements AutoCloseable {

    private final Setup setup;
    private final Progress progress;
    private final Transcript transcript;
    private final LiveConnection.Shared shared;
    private final LiveConnection connection;
    private final List<DeviceSession> devices = new CopyOnWriteArrayList<>();
    private final List<Notice> endStates = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();

    private final Thread exitHook = new Thread(this::stopForExit, "argand-safe-state");
    private @Nullable Instrument instrument;
    private boolean makingSafe;
    private boolean interrupted;
    private volatile boolean safe = true;
    private volatile boolean exiting;

    public InstrumentSession(Setup setup, Context context) {
        this.setup = setup;
        progress = context.progress();
        transcript = setup.common()
                .find(Setup.TRANSCRIPT)
                .map(Transcript::appendingTo)
                .orElseGet(Transcript::none);
        shared = new LiveConnection.Shared(context, new Transports(), transcript, this::isCancelled);
        connection = new LiveConnection(
                shared,
                new LiveConnection.Party(setup.name(), false, setup.common(), setup.own()),
                new RealClock(this::isCancelled));
        ExitGate.enter();
    }

    /** Connects, and switches off whatever an earlier program left on. */
    public void connect() {
        Runtime.getRuntime().addShutdownHook(exitHook);
        connectInstrument();
        safe = false;
        switchOff();
        setup.devices().forEach(device -> devices.add(connect(device)));
    }

    /**
     * A simulated sample feels whatever a device reads. A stop never cuts an exchange with a device short, since its late
     * reply would be taken for that to the end state.
     */
    private DeviceSession connect(DeviceSetup device) {
        DeviceRole role = device.role();
        LiveConnection.Party party = new LiveConnection.Party(device.name(), true, device.common(), device.own());
        BooleanSupplier never = () -> {
            ExitGate.alive();
            return false;
        };
        LiveConnection link = new LiveConnection(
                new LiveConnection.Shared(shared.context(), shared.transports(), transcript, never),
                party,
                role.isSimulated() ? clock() : new RealClock(never));
        return new DeviceSession(device, link, role.isSimulated() ? clock() : connection.clock(), reading -> {
            if (setup.isSimulated()) {
                instrument().establish(role.condition(), Value.of(reading, role.unit()));
            }
        });
    }

    private void connectInstrument() {
        transcript.remark("connect");
        instrument = new LoggedInstrument(setup.driver().get().connect(connection), transcript);
    }

    public List<DeviceSession> devices() {
        return List.copyOf(devices);
    }

    public Setup setup() {
        return setup;
    }

    /** The instrument, for anything that leaves its output off. */
    public Instrument instrument() {
        Instrument connected = instrument;
        if (connected == null) {
            throw new IllegalStateException("not connected");
        }
        return connected;
    }

    /** The instrument, for anything that may switch its output on. */
    Instrument energised() {
        checkCancelled();
        safe = false;
        return instrument();
    }

    public Clock clock() {
        return instrument().clock().orElseGet(connection::clock);
    }

    private boolean isCancelled() {
        ExitGate.alive();
        // The flag is taken off the thread until the end, because it would break the waits on the way to safety.
        interrupted |= Thread.interrupted();
        return !makingSafe && (interrupted || exiting || progress.isCancelled());
    }

    public void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("cancelled");
        }
    }

    /** Brings the instrument into its safe state, or throws. */
    public void switchOff() {
        if (!safe) {
            makingSafe = true;
            try {
                instrument().makeSafe();
                safe = true;
            } finally {
                makingSafe = false;
            }
        }
    }

    /** Whether the last thing that the instrument did was to confirm its safe state. */
    public boolean isSafe() {
        return safe;
    }

    /** Whether the instrument or a device has not confirmed the state that it should end in. */
    public boolean hasAlarm() {
        return !alarms().isEmpty();
    }

    private String alarms() {
        return (safe ? "" : alarm() + " ")
                + devices.stream()
                        .filter(DeviceSession::isAstray)
                        .map(device -> device.alarm() + " ")
                        .collect(Collectors.joining());
    }

    /** What the user must know about how the session ended. */
    public List<Notice> notices() {
        return Stream.concat(notices.stream(), endStates.stream()).toList();
    }

    @Override
    public void close() {
        try {
            secure();
            makingSafe = true;
            devices.forEach(device -> device.end().ifPresent(endStates::add));
            if (instrument != null && safe) {
                instrument().close();
            }
        } catch (RuntimeException e) {
            notices.add(Notice.info("The instrument is off, but was not released: " + ArgandException.describe(e)));
        } finally {
            connection.closeLinks();
            transcript.close();
            transcript.fault().ifPresent(why -> notices.add(Notice.warning("The transcript is incomplete: " + why)));
            removeExitHook();
            ExitGate.leave();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Tries the link that there is, and then a new one. */
    private void secure() {
        try {
            switchOff();
        } catch (RuntimeException | LinkageError first) {
            try {
                connection.closeLinks();
                makingSafe = true;
                connectInstrument();
                switchOff();
            } catch (RuntimeException | LinkageError second) {
                notices.addFirst(Notice.warning(alarm() + " (" + ArgandException.describe(first) + ")"));
            }
        }
    }

    private String alarm() {
        return "SAFE STATE NOT CONFIRMED: " + setup.name()
                + " may still drive the sample. SWITCH ITS CELL OR BIAS OFF BY HAND NOW.";
    }

    private void removeExitHook() {
        try {
            Runtime.getRuntime().removeShutdownHook(exitHook);
        } catch (IllegalStateException e) {
            exiting = true; // the hook is running, and ends by itself
        }
    }

    /** Holds the exit up, whoever asked for it. By then no front end may be left to show a notice. */
    private void stopForExit() {
        exiting = true;
        ExitGate.await();
        if (hasAlarm()) {
            System.err.println(alarms().strip());
        }
    }

    /** A failure while measuring, with the alarm in front if there is one. */
    public InputException failure(Throwable cause, String more) {
        String ends = endStates.stream()
                .filter(state -> state.level() == Notice.Level.INFO)
                .map(state -> " " + state.text())
                .collect(Collectors.joining());
        return new InputException(
                alarms()
                        + (cause instanceof DeviceSession.Fault ? "" : setup.name() + ": ")
                        + ArgandException.describe(cause)
                        + more
                        + ends,
                cause);
    }
}
