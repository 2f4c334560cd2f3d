/** The simulated instrument and its cell. */
@NullMarked
package org.argand.instruments.internal.simulator;

import org.jspecify.annotations.NullMarked;
