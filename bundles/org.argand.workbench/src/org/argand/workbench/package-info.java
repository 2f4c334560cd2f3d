/** Workbench. */
@NullMarked
package org.argand.workbench;

import org.jspecify.annotations.NullMarked;
