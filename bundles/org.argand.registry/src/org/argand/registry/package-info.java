/** Extension points. */
@NullMarked
package org.argand.registry;

import org.jspecify.annotations.NullMarked;
