/** The state of one window and everything that changes it. Nothing here uses SWT. */
@NullMarked
package org.argand.workbench.internal.session;

import org.jspecify.annotations.NullMarked;
