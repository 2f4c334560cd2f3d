/** Reading files through the contributed importers. */
@NullMarked
package org.argand.formats;

import org.jspecify.annotations.NullMarked;
