package org.argand.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.argand.core.Table;
import org.argand.core.UsageException;
import org.argand.registry.LaboratoryList;
import org.argand.registry.ListedDownload;
import org.argand.registry.UserPlugins;
import org.argand.report.Json;

/** The actions of {@code plugins} that concern the laboratory's list. */
record ListActions(Terminal terminal, boolean json) {
    private static final String NONE =
            "no list is set; 'argand plugins source ADDRESS' names a folder or a web address";

    private static LaboratoryList list() {
        return LaboratoryList.current().orElseThrow(() -> new UsageException(NONE));
    }

    void showSource() {
        String address = LaboratoryList.current().map(LaboratoryList::address).orElse("");
        print(
                Json.ordered("source", address),
                address.isEmpty() ? "No list is set." : "The laboratory's list is at " + address);
    }

    /** The list is read first, so that a slip in its address shows at once. */
    void setSource(String address, UserPlugins whose) {
        boolean none = address.equals("none");
        if (!none) {
            LaboratoryList.at(address).offers();
        }
        LaboratoryList.name(none ? "" : address, whose);
        showSource();
    }

    void index(Path folder) {
        List<String> files = LaboratoryList.index(folder);
        files.forEach(file -> print(Json.ordered("file", file), "Listed " + file));
        if (files.isEmpty()) {
            terminal.remark(folder + " holds no plug-in's jar and no package of a release, so its list is empty");
        }
    }

    void available() {
        LaboratoryList list = list();
        List<ListedDownload> offers = list.offers();
        if (json) {
            offers.forEach(offer -> print(fields(offer), ""));
        } else if (offers.isEmpty()) {
            terminal.print(list.address() + " offers no plug-in and no newer release.");
        } else {
            Table.Builder table = Table.builder("available", "Offered at " + list.address())
                    .column("name", "Name")
                    .column("version", "Version")
                    .column("label", "Label")
                    .column("state", "State");
            offers.forEach(offer -> table.row(offer.name(), offer.version(), offer.label(), offer.state()));
            new TextPrinter(terminal).print(table.build());
        }
    }

    private static Map<String, Object> fields(ListedDownload offer) {
        return Json.ordered(
                "kind", offer.isRelease() ? "release" : "plug-in",
                "name", offer.name(),
                "version", offer.version(),
                "label", offer.label(),
                "file", offer.file(),
                "installed", offer.installedVersion());
    }

    /** Returns the plug-ins that were installed; a release is reported here. */
    List<UserPlugins.Installed> install(List<String> names, UserPlugins into) {
        LaboratoryList list = list();
        List<ListedDownload> offers = list.offers();
        List<ListedDownload> chosen =
                names.stream().map(name -> find(name, offers)).distinct().toList();
        if (chosen.stream().noneMatch(ListedDownload::isRelease)) {
            return list.install(chosen, into, terminal);
        }
        if (chosen.size() > 1) {
            throw new UsageException("install the release by itself, and then the plug-ins with that release");
        }
        Path place = list.installRelease(chosen.getFirst(), terminal);
        Map<String, Object> fields = fields(chosen.getFirst());
        fields.put("path", place.toString());
        print(
                fields,
                Files.isDirectory(place)
                        ? "The new release is in " + place + ". It finds your plug-ins and settings by itself."
                        : "The installer " + place + " has the right checksum. Start it to finish.");
        return List.of();
    }

    private static ListedDownload find(String name, List<ListedDownload> offers) {
        List<ListedDownload> found = offers.stream()
                .filter(offer -> offer.name().equals(name) || offer.file().equals(name))
                .toList();
        if (found.isEmpty()) {
            throw new UsageException("'" + name + "' is no file, and is not on the laboratory's list"
                    + Spelling.hint(
                            name,
                            offers.stream().map(ListedDownload::name).toList(),
                            "'argand plugins available' shows that"));
        }
        if (found.size() > 1 && found.getFirst().isRelease()) {
            throw new UsageException(name + " comes in several packages; name one of "
                    + String.join(", ", found.stream().map(ListedDownload::file).toList()));
        }
        return found.getFirst();
    }

    private void print(Map<String, Object> fields, String sentence) {
        terminal.print(json ? Json.line(fields) : Terminal.printable(sentence));
    }
}
