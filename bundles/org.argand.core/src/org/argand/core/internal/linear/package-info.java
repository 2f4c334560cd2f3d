/** Dense linear algebra on plain arrays, for the solvers of Argand's own bundles. It is no API, and may change. */
@NullMarked
package org.argand.core.internal.linear;

import org.jspecify.annotations.NullMarked;
