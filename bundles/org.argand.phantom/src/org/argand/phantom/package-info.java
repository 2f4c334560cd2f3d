/** Gelatine phantom workflows. */
@NullMarked
package org.argand.phantom;

import org.jspecify.annotations.NullMarked;
