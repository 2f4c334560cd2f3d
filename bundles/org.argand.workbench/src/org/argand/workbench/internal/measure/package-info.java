/** The page for measuring. */
@NullMarked
package org.argand.workbench.internal.measure;

import org.jspecify.annotations.NullMarked;
