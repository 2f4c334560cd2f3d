/** The exporters of numbers: CSV, xlsx, ZView and Touchstone. */
@NullMarked
package org.argand.formats.internal.exporters;

import org.jspecify.annotations.NullMarked;
