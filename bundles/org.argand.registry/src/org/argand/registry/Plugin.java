package org.argand.registry;

import java.nio.file.Path;

/**
 * A bundle in the user's or the site's plug-in folder.
 *
 * @param name its symbolic name; for a file that is no bundle, the file's name
 * @param version empty for a file that is no bundle
 * @param label its name for people
 */
public record Plugin(String name, String version, String label, Path file) {}
