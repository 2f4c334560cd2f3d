/** The selectable optimisers. They use only what a contributed one can. */
@NullMarked
package org.argand.fitting.internal.fitters;

import org.jspecify.annotations.NullMarked;
