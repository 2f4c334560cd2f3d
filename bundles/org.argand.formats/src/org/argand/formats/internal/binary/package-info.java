/** The importers of binary and structured formats. Their recognisers load no library. */
@NullMarked
package org.argand.formats.internal.binary;

import org.jspecify.annotations.NullMarked;
