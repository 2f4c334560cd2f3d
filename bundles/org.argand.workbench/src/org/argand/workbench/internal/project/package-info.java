/** The project's tree, notes and conditions, and the ways into and out of a project. */
@NullMarked
package org.argand.workbench.internal.project;

import org.jspecify.annotations.NullMarked;
