/** The window around the views: start-up, menus, commands, the status bar and closing. */
@NullMarked
package org.argand.workbench.internal.window;

import org.jspecify.annotations.NullMarked;
