/** Launcher. */
@NullMarked
package org.argand.launcher;

import org.jspecify.annotations.NullMarked;
