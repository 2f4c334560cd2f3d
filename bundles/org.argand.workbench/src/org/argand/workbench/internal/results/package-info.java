/** Running workflows, and showing what they return. */
@NullMarked
package org.argand.workbench.internal.results;

import org.jspecify.annotations.NullMarked;
