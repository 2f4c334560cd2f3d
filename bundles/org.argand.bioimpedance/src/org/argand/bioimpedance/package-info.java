/** Bioimpedance workflows. */
@NullMarked
package org.argand.bioimpedance;

import org.jspecify.annotations.NullMarked;
