/** The measurement workflows. */
@NullMarked
package org.argand.instruments.internal;

import org.jspecify.annotations.NullMarked;
