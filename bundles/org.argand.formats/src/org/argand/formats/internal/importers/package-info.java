/** The importers of text formats. */
@NullMarked
package org.argand.formats.internal.importers;

import org.jspecify.annotations.NullMarked;
