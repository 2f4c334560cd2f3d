/** A plug-in that adds a view and a workflow to the real window, and then works that window as a user would. */
@NullMarked
package org.argand.tests.window;

import org.jspecify.annotations.NullMarked;
