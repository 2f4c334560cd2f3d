/** Typed settings, declared once by a contribution. Options, forms, help and checks are all made from the declaration. */
@NullMarked
package org.argand.core.settings;

import org.jspecify.annotations.NullMarked;
