/** The choice of test settings, after Fernández Pulido and others, "Determination of suitable parameters for battery analysis by electrochemical impedance spectroscopy". */
@NullMarked
package org.argand.instruments.internal.procedure;

import org.jspecify.annotations.NullMarked;
