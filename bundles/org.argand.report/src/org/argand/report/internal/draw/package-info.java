/** What drawings are made of, and the canvases that write them as SVG, PDF and PNG. */
@NullMarked
package org.argand.report.internal.draw;

import org.jspecify.annotations.NullMarked;
