/** Materials workflows. */
@NullMarked
package org.argand.materials;

import org.jspecify.annotations.NullMarked;
