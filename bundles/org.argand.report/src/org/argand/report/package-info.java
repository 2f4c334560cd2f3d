/** Results for people and programs: axis scales, drawings, tables, JSON and HTML. Nothing here needs a display. */
@NullMarked
package org.argand.report;

import org.jspecify.annotations.NullMarked;
