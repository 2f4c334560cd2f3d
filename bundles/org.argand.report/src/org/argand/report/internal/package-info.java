/** The headless plot renderer, and the exporters that use it. */
@NullMarked
package org.argand.report.internal;

import org.jspecify.annotations.NullMarked;
