/** The page Drt. */
@NullMarked
package org.argand.workbench.internal.drt;

import org.jspecify.annotations.NullMarked;
