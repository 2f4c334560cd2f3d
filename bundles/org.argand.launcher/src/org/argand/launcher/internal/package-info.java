/** Starts Equinox for the command line or the workbench. It runs on the plain class path, beside the framework's jar. */
@NullMarked
package org.argand.launcher.internal;

import org.jspecify.annotations.NullMarked;
