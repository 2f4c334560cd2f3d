package org.argand.instruments.internal.plan;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.argand.core.InputException;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.instrument.DeviceRole;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.formats.TextFiles;
import org.argand.instruments.internal.session.DeviceSetup;
import org.argand.instruments.internal.session.SafetyLimits;
import org.argand.instruments.internal.session.Setup;
import org.argand.instruments.internal.simulator.SimulatedMultiplexer;
import org.argand.instruments.internal.simulator.SimulatedOven;

/** Reads a plan file: its version, its instrument, limits and further devices, and then its steps. */
public final class PlanFile {
    /** Takes the place of the file's instrument, with that one's address and settings. */
    public static final Setting<String> INSTRUMENT = Setting.text(
                    "instrument", "A driver's id or a preset, instead of the plan's own")
            .optional()
            .labelled("Instrument", "Instead of the plan's own")
            .offering(Offer.INSTRUMENTS);

    private static final long MAX_BYTES = 1 << 20;
    private static final Set<String> HEAD = Set.of("instrument", "device", "with", "limits");

    private PlanFile() {}

    /**
     * Reads a plan and checks every step.
     *
     * @param user values of {@link #INSTRUMENT} and {@link Setup#SETTINGS}, which win over the file's
     * @throws UsageException naming the file, the line and the cause
     */
    public static Plan read(Path file, Settings user, Catalog catalog) {
        try {
            if (Files.size(file) > MAX_BYTES || !Files.isRegularFile(file)) {
                throw new UsageException("a plan is a text file of at most 1 MiB");
            }
            return parse(TextFiles.decode(Files.readAllBytes(file)), user, catalog);

        } catch (IOException e) {
            throw InputException.of("cannot read " + file, e);
        } catch (UsageException e) {
            throw new UsageException(file + ": " + e.getMessage(), e);
        }
    }

    /** As {@link #read}, from the text of a file. */
    public static Plan parse(String text, Settings user, Catalog catalog) {
        List<NumberedPlanLine> lines = NumberedPlanLine.parse(text);
        if (lines.isEmpty() || !lines.getFirst().word().equals("argand-plan")) {
            throw new UsageException("this is not a plan; its first line must be 'argand-plan 1'");
        }
        if (!lines.getFirst().argument().equals("1")) {
            throw new UsageException("this Argand reads plans of version 1, not '"
                    + lines.getFirst().argument() + "'");
        }
        List<NumberedPlanLine> head = lines.stream()
                .skip(1)
                .takeWhile(line -> HEAD.contains(line.word()))
                .toList();
        List<NumberedPlanLine> body = lines.subList(1 + head.size(), lines.size());
        Setup setup = equipment(head, user, catalog);
        List<PlanStep> steps = new StepReader(setup).read(body);
        if (steps.isEmpty()) {
            throw new UsageException("the plan has no steps; add one, such as 'sweep 100k:0.1:10'");
        }
        String content = body.stream()
                .map(NumberedPlanLine::canonical)
                .collect(Collectors.joining(
                        "\n",
                        setup.driver().id(),
                        setup.devices().stream().map(DeviceSetup::name).collect(Collectors.joining())));
        return new Plan(
                setup,
                steps,
                UUID.nameUUIDFromBytes(content.getBytes(StandardCharsets.UTF_8)).toString());
    }

    /** A line {@code with} goes on with the instrument or device above it. */
    private static Setup equipment(List<NumberedPlanLine> head, Settings user, Catalog catalog) {
        List<NumberedPlanLine> own = new ArrayList<>();
        List<NumberedPlanLine> devices = new ArrayList<>();
        boolean inDevice = false;
        for (NumberedPlanLine line : head) {
            inDevice = line.word().equals("device") || inDevice && line.word().equals("with");
            if (!inDevice) {
                own.add(line);
            } else {
                devices.add(
                        line.word().equals("device")
                                ? line
                                : devices.removeLast().continuedBy(line));
            }
        }
        Setup setup = setup(own, user, catalog);
        // A rehearsal must not heat a real oven.
        boolean rehearsal = user.isGiven(INSTRUMENT) && setup.isSimulated();
        for (NumberedPlanLine line : devices) {
            Setup soFar = setup;
            setup = line.at(() -> {
                DeviceSetup device = DeviceSetup.of(line.argument(), line.options(), catalog);
                DeviceRole role = device.role();
                return soFar.with(
                        rehearsal && !role.isSimulated()
                                ? device.playedBy(role.isSwitch() ? new SimulatedMultiplexer() : new SimulatedOven())
                                : device);
            });
        }
        return setup;
    }

    private static Setup setup(List<NumberedPlanLine> head, Settings user, Catalog catalog) {
        List<NumberedPlanLine> named =
                head.stream().filter(line -> line.word().equals("instrument")).toList();
        if (named.size() > 1) {
            throw new LineFault(named.get(1).number(), "a plan has one instrument; use 'with' for more settings");
        }
        Optional<String> own = named.stream()
                .map(NumberedPlanLine::argument)
                .filter(name -> !name.isEmpty())
                .findFirst();
        String name = user.find(INSTRUMENT)
                .or(() -> own)
                .orElseThrow(
                        () -> new UsageException("no instrument is named; add a line such as 'instrument simulator'"));
        boolean replaced = own.isPresent() && !own.get().equals(name);
        List<Settings> layers = new ArrayList<>();
        for (NumberedPlanLine line : head) {
            Settings layer = line.at(() -> layer(line));
            // Limits belong to the sample, so they hold on any instrument.
            layers.add(replaced ? Settings.of(SafetyLimits.SETTINGS, layer.text(SafetyLimits.SETTINGS)) : layer);
        }
        layers.add(user);
        try {
            return Setup.of(name, layers, catalog);
        } catch (UsageException e) {
            throw new LineFault(named.isEmpty() ? 0 : named.getFirst().number(), e);
        }
    }

    private static Settings layer(NumberedPlanLine line) {
        if (!line.word().equals("instrument")) {
            line.requireNoArgument();
        }
        Settings layer = line.settings(line.word().equals("limits") ? SafetyLimits.SETTINGS : Setup.SETTINGS);
        if (layer.isGiven(Setup.TRANSCRIPT)) {
            throw new UsageException("a plan names no files to write; give the transcript when you run it");
        }
        return layer;
    }
}
