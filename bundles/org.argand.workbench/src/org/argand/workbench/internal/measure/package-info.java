/** The Measure page: single measurements, and plans as lists of steps. */
@NullMarked
package org.argand.workbench.internal.measure;

import org.jspecify.annotations.NullMarked;
