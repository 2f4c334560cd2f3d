/** The search among circuit topologies. */
@NullMarked
package org.argand.fitting.internal.suggest;

import org.jspecify.annotations.NullMarked;
