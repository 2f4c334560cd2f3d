/** Command line. */
@NullMarked
package org.argand.cli;

import org.jspecify.annotations.NullMarked;
