/** Projects. */
@NullMarked
package org.argand.project;

import org.jspecify.annotations.NullMarked;
