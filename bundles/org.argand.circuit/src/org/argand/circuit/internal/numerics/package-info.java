/** Linear algebra and inverse Laplace transforms for lumped networks and time responses. */
@NullMarked
package org.argand.circuit.internal.numerics;

import org.jspecify.annotations.NullMarked;
