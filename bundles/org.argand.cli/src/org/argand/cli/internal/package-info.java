/** The command line. It turns arguments into calls of the other bundles, and prints what they return. */
@NullMarked
package org.argand.cli.internal;

import org.jspecify.annotations.NullMarked;
