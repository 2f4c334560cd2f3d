/** From bytes to lines, cells and numbers, whatever the encoding, separator and decimal mark. */
@NullMarked
package org.argand.formats.internal.text;

import org.jspecify.annotations.NullMarked;
