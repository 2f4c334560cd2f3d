/** The dense linear algebra in the inner loops of validation and of the distribution of relaxation times. */
@NullMarked
package org.argand.analysis.internal.linear;

import org.jspecify.annotations.NullMarked;
