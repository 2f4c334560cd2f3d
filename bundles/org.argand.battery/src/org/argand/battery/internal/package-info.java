/** The battery workflows: cell check, studies, estimators, SEI formation and the model for battery management. */
@NullMarked
package org.argand.battery.internal;

import org.jspecify.annotations.NullMarked;
