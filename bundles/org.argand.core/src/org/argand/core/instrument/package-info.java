/** What an instrument driver implements. */
@NullMarked
package org.argand.core.instrument;

import org.jspecify.annotations.NullMarked;
