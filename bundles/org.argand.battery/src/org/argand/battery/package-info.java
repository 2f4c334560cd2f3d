/** Battery workflows. */
@NullMarked
package org.argand.battery;

import org.jspecify.annotations.NullMarked;
