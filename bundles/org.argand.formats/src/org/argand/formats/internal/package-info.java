/** What all importers share: options, limits and recognition. */
@NullMarked
package org.argand.formats.internal;

import org.jspecify.annotations.NullMarked;
