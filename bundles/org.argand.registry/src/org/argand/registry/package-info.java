/** The extension points, and the catalog of what the installed bundles contribute to them. */
@NullMarked
package org.argand.registry;

import org.jspecify.annotations.NullMarked;
