/** Running measurements and editing plans, without any widget. The Measure page shows these. */
@NullMarked
package org.argand.workbench.internal.instrument;

import org.jspecify.annotations.NullMarked;
