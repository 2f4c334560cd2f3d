/** Forms that are made from declared settings. */
@NullMarked
package org.argand.workbench.internal.forms;

import org.jspecify.annotations.NullMarked;
