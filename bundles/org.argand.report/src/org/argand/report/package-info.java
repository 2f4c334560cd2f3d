/** Reports. */
@NullMarked
package org.argand.report;

import org.jspecify.annotations.NullMarked;
