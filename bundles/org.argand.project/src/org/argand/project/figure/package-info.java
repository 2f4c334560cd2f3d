/** The figures of a project: references to its data, current fits and results, with a style. */
@NullMarked
package org.argand.project.figure;

import org.jspecify.annotations.NullMarked;
