/** What a plug-in's own view can use of the window. The view itself comes in an Eclipse 4 model fragment. */
@NullMarked
package org.argand.workbench;

import org.jspecify.annotations.NullMarked;
