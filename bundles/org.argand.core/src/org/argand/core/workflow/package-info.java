/** Workflows, their results, and the one way in which every front end runs them. */
@NullMarked
package org.argand.core.workflow;

import org.jspecify.annotations.NullMarked;
