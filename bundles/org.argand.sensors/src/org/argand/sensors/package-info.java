/** Sensor workflows. */
@NullMarked
package org.argand.sensors;

import org.jspecify.annotations.NullMarked;
