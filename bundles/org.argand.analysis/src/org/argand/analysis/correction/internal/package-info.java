/** The correction workflows. */
@NullMarked
package org.argand.analysis.correction.internal;

import org.jspecify.annotations.NullMarked;
