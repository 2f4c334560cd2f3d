/** Draws a plot description with SWTChart, and adds equal scales, zooming, picking and dense overlays. */
@NullMarked
package org.argand.workbench.internal.chart;

import org.jspecify.annotations.NullMarked;
