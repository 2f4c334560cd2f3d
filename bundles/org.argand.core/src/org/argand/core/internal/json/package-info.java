/** The one way in which the bundles read and write JSON. It is no API. */
@NullMarked
package org.argand.core.internal.json;

import org.jspecify.annotations.NullMarked;
