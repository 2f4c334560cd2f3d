/** The circuit editor: text, schematic, palette and parameters. */
@NullMarked
package org.argand.workbench.internal.circuit;

import org.jspecify.annotations.NullMarked;
