/** Workflows for solid electrolytes, nanocomposites, nanoscale probes, semiconductors, corrosion and coatings. */
@NullMarked
package org.argand.materials.internal;

import org.jspecify.annotations.NullMarked;
