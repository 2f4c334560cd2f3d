/** Whether a spectrum can come from a linear, causal and unchanging system: the Kramers-Kronig test and Z-HIT. */
@NullMarked
package org.argand.analysis.validation;

import org.jspecify.annotations.NullMarked;
