/** Figures for papers: panels of plots with a style, laid out once for every format. */
@NullMarked
package org.argand.report.figure;

import org.jspecify.annotations.NullMarked;
