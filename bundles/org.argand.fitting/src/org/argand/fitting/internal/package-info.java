/** The fitting workflows. */
@NullMarked
package org.argand.fitting.internal;

import org.jspecify.annotations.NullMarked;
