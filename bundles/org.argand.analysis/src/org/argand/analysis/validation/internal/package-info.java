/** The validation workflows. */
@NullMarked
package org.argand.analysis.validation.internal;

import org.jspecify.annotations.NullMarked;
