/** The time-domain workflows, and what they share with the methods. */
@NullMarked
package org.argand.signal.internal;

import org.jspecify.annotations.NullMarked;
