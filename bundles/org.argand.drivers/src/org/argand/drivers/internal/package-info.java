/** The drivers. They use only what any plug-in can. */
@NullMarked
package org.argand.drivers.internal;

import org.jspecify.annotations.NullMarked;
