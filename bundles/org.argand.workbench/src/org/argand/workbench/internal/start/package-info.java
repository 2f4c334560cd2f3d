/** The first screen. */
@NullMarked
package org.argand.workbench.internal.start;

import org.jspecify.annotations.NullMarked;
