/** Workflows for tissue, cell layers and impedance signals. They are for research, not for diagnosis or therapy. */
@NullMarked
package org.argand.bioimpedance.internal;

import org.jspecify.annotations.NullMarked;
