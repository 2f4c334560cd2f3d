package org.argand.registry;

import org.argand.registry.internal.PluginScope;
import org.argand.registry.internal.list.ListedFile;

/** A plug-in or a newer release on a {@link LaboratoryList}. */
public final class ListedDownload {
    private final ListedFile listed;
    private final String installedVersion;

    ListedDownload(ListedFile listed, String installedVersion) {
        this.listed = listed;
        this.installedVersion = installedVersion;
    }

    ListedFile listed() {
        return listed;
    }

    public boolean isRelease() {
        return !listed.isPlugin();
    }

    /** A plug-in's symbolic name, or the product's id. */
    public String name() {
        return listed.name();
    }

    public String version() {
        return listed.version();
    }

    /** Its name for people. */
    public String label() {
        return listed.label();
    }

    /** The name of its file, which tells the packages of one release apart. */
    public String file() {
        return listed.file();
    }

    /** Empty if it is not installed. */
    public String installedVersion() {
        return installedVersion;
    }

    /** Whether an older version of it is installed. */
    public boolean isUpdate() {
        return !installedVersion.isEmpty() && PluginScope.compare(version(), installedVersion) > 0;
    }

    /** Such as "not installed" or "newer than your 1.0.0". */
    public String state() {
        if (installedVersion.isEmpty()) {
            return "not installed";
        }
        if (isUpdate()) {
            return "newer than your " + installedVersion;
        }
        return PluginScope.compare(version(), installedVersion) == 0 ? "installed" : "you have " + installedVersion;
    }
}
