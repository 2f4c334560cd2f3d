/** Analysis. */
@NullMarked
package org.argand.analysis;

import org.jspecify.annotations.NullMarked;
