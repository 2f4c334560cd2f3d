/** Saves, restores and resets the arrangement of the views. */
@NullMarked
package org.argand.workbench.internal.layout;

import org.jspecify.annotations.NullMarked;
