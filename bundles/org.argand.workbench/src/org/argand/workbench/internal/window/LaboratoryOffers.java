package org.argand.workbench.internal.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.argand.core.ArgandException;
import org.argand.core.Progress;
import org.argand.registry.Installation;
import org.argand.registry.LaboratoryList;
import org.argand.registry.ListedDownload;
import org.argand.registry.UserPlugins;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Grid;
import org.argand.workbench.internal.widgets.Prompts;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The part of the Plug-ins dialog that shows the laboratory's list and installs from it. */
final class LaboratoryOffers {
    private static final String ADVICE = "A laboratory can offer plug-ins and newer releases in a folder or at a web"
            + " address. None is set, so the network is not used.";

    /** What reading the list gave. The list is absent if none is set, or if it cannot be read. */
    private record Reading(Optional<LaboratoryList> list, List<ListedDownload> offers, String remark) {
        static Reading now() {
            try {
                return LaboratoryList.current()
                        .map(list -> new Reading(Optional.of(list), list.offers(), "From " + list.address()))
                        .orElse(new Reading(Optional.empty(), List.of(), ADVICE));
            } catch (ArgandException e) {
                return new Reading(Optional.empty(), List.of(), "⚠ " + ArgandException.describe(e));
            }
        }

        /** A server or a network share may take long to answer, and nothing else must wait for it. */
        static void inBackground(Session session, Consumer<Reading> done) {
            Thread.ofPlatform().daemon().name("argand-list").start(() -> {
                Reading reading = now();
                session.front().execute(() -> done.accept(reading));
            });
        }
    }

    private final Session session;
    private final Consumer<String> changed;
    private final Grid<ListedDownload> grid;
    private final Button install;
    private final Label remark;
    private Optional<LaboratoryList> list = Optional.empty();
    private int readings;

    /** @param changed is told in a sentence what was installed, or why not */
    LaboratoryOffers(Composite parent, Session session, Consumer<String> changed) {
        this.session = session;
        this.changed = changed;
        Ui.heading(parent, "From your laboratory");
        grid = new Grid<>(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(820, 100).applyTo(grid.control());
        Composite buttons = Ui.flow(parent);
        install = Ui.button(buttons, "Install Selected", this::installSelected);
        Ui.button(buttons, "Set Address…", this::askForAddress);
        remark = Ui.hint(parent, "");
        grid.control()
                .addListener(
                        SWT.Selection,
                        event -> install.setEnabled(!grid.selection().isEmpty()));
        refresh();
    }

    /** Says in the status line if the list has something newer. Without a list, or if it cannot be reached, nothing is said. */
    static void announceUpdates(Session session) {
        Reading.inBackground(session, reading -> {
            String newer = reading.offers.stream()
                    .filter(ListedDownload::isUpdate)
                    .map(offer -> (offer.isRelease() ? Installation.name() : offer.label()) + " " + offer.version())
                    .distinct()
                    .collect(Collectors.joining(", "));
            if (!newer.isEmpty()) {
                session.say("Your laboratory offers " + newer + " (see Help > Plug-ins)");
            }
        });
    }

    void refresh() {
        int request = ++readings;
        install.setEnabled(false);
        Ui.setText(remark, "Reading the list…");
        Reading.inBackground(session, reading -> {
            if (!remark.isDisposed() && request == readings) {
                list = reading.list;
                grid.show(
                        List.of(
                                Grid.Column.of("Offered", SWT.LEFT, ListedDownload::label),
                                Grid.Column.of("Kind", SWT.LEFT, offer -> offer.isRelease() ? "release" : "plug-in"),
                                Grid.Column.of("Version", SWT.LEFT, ListedDownload::version),
                                Grid.Column.of("State", SWT.LEFT, ListedDownload::state)),
                        reading.offers);
                install.setEnabled(!grid.selection().isEmpty());
                Ui.setText(remark, reading.remark);
            }
        });
    }

    private void askForAddress() {
        Prompts.text(
                        remark.getShell(),
                        "The Laboratory's List",
                        "Its folder or web address. Leave it empty to use the site's, or none.",
                        list.map(LaboratoryList::address).orElse(""))
                .ifPresent(address -> {
                    try {
                        LaboratoryList.name(address, UserPlugins.current());
                        refresh();
                    } catch (ArgandException e) {
                        Ui.setText(remark, "⚠ " + ArgandException.describe(e));
                    }
                });
    }

    private void installSelected() {
        List<ListedDownload> chosen = grid.selection();
        if (list.isEmpty() || chosen.isEmpty()) {
            return;
        }
        LaboratoryList from = list.get();
        install.setEnabled(false);
        Ui.setText(remark, "Fetching and checking, which takes some seconds…");
        session.tasks().start("Install", task -> PluginsDialog.outcome(() -> install(from, chosen, task)), changed);
    }

    private String install(LaboratoryList from, List<ListedDownload> chosen, Progress progress) {
        if (chosen.stream().noneMatch(ListedDownload::isRelease)) {
            return PluginsDialog.describe(from.install(chosen, UserPlugins.current(), progress));
        }
        if (chosen.size() > 1) {
            return "Install the release by itself, and then the plug-ins with that release.";
        }
        Path place = from.installRelease(chosen.getFirst(), progress);
        if (Files.isDirectory(place)) {
            return "The new release is in " + place + ". Start it from there; it finds your plug-ins and settings.";
        }
        session.front().execute(() -> Program.launch(place.toString()));
        return "The installer has the right checksum. Close " + Installation.name()
                + " before you go on with it. If it does not open, it is " + place;
    }
}
