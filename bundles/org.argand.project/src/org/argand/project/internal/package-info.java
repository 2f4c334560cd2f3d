/** The project file, and the translation between the core's values and the EMF model. */
@NullMarked
package org.argand.project.internal;

import org.jspecify.annotations.NullMarked;
