/** The exporters of pages, pictures and archives. */
@NullMarked
package org.argand.report.internal;

import org.jspecify.annotations.NullMarked;
