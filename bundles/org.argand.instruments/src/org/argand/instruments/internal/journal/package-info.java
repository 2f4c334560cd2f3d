/** The record of a measurement, on disk point by point. */
@NullMarked
package org.argand.instruments.internal.journal;

import org.jspecify.annotations.NullMarked;
