/** The distribution of relaxation times: a spectrum as a continuum of RC terms, and the arcs that its peaks stand for. */
@NullMarked
package org.argand.analysis.drt;

import org.jspecify.annotations.NullMarked;
