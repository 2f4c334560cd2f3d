/** The interfaces of file formats, and the safe way to write a file. */
@NullMarked
package org.argand.core.io;

import org.jspecify.annotations.NullMarked;
