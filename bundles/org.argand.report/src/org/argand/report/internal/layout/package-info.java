/** Lays plots out as panels of a sheet, for figures, pictures and pages alike. */
@NullMarked
package org.argand.report.internal.layout;

import org.jspecify.annotations.NullMarked;
