/** The page Figure. */
@NullMarked
package org.argand.workbench.internal.figure;

import org.jspecify.annotations.NullMarked;
