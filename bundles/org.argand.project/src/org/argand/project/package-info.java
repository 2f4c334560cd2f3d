/** Projects: measurements, circuits, results and notes in one file, with undo, safe saving and recovery. */
@NullMarked
package org.argand.project;

import org.jspecify.annotations.NullMarked;
