/** The page Validate. */
@NullMarked
package org.argand.workbench.internal.validate;

import org.jspecify.annotations.NullMarked;
