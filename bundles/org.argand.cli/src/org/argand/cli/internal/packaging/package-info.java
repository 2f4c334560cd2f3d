/** Turns an installation's folder into what is handed out: an archive, an installer, a .deb or an .app. It starts at {@code Packager}. */
@NullMarked
package org.argand.cli.internal.packaging;

import org.jspecify.annotations.NullMarked;
