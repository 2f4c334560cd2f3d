/** Workflows for liquid layers, contactless sensors, water in fuel and soil. */
@NullMarked
package org.argand.sensors.internal;

import org.jspecify.annotations.NullMarked;
