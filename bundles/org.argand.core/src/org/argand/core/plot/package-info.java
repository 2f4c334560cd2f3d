/** Plots described as data. The workbench draws them on screen, and the report bundle draws them for files. */
@NullMarked
package org.argand.core.plot;

import org.jspecify.annotations.NullMarked;
