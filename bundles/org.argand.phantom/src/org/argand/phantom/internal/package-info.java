/** Workflows for gelatine phantoms, after Kõiv, Pesti and Gordon, "Electric impedance measurement of tissue phantom materials for development of medical diagnostic systems". */
@NullMarked
package org.argand.phantom.internal;

import org.jspecify.annotations.NullMarked;
