/** Addresses, and the transports behind them. */
@NullMarked
package org.argand.instruments.internal.link;

import org.jspecify.annotations.NullMarked;
