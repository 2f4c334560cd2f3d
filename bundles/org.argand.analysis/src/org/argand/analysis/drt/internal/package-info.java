/** The workflows for the distribution of relaxation times. */
@NullMarked
package org.argand.analysis.drt.internal;

import org.jspecify.annotations.NullMarked;
