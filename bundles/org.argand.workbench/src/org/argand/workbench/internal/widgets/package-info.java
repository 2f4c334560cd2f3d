/** Small controls and helpers that all views share. */
@NullMarked
package org.argand.workbench.internal.widgets;

import org.jspecify.annotations.NullMarked;
