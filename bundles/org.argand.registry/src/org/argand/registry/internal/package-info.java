/** Why a bundle contributes nothing. */
@NullMarked
package org.argand.registry.internal;

import org.jspecify.annotations.NullMarked;
