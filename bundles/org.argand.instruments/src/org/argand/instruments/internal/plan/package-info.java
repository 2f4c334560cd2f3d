/** Measurement plans: their steps, their file and their execution. */
@NullMarked
package org.argand.instruments.internal.plan;

import org.jspecify.annotations.NullMarked;
