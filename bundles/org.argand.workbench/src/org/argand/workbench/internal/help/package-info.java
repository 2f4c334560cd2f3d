/** The manual inside the window: the Markdown pages of the installation, drawn without a browser. */
@NullMarked
package org.argand.workbench.internal.help;

import org.jspecify.annotations.NullMarked;
