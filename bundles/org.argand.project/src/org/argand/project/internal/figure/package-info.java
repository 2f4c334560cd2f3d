/** Stores figures, and makes their plots from what the project holds. */
@NullMarked
package org.argand.project.internal.figure;

import org.jspecify.annotations.NullMarked;
