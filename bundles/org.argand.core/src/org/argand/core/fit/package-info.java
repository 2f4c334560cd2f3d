/** What an optimiser implements, and the problem that it is given. */
@NullMarked
package org.argand.core.fit;

import org.jspecify.annotations.NullMarked;
