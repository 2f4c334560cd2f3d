/** Contract checks for each kind of contribution. They need no test framework: a breach is an AssertionError that names it. */
@NullMarked
package org.argand.testkit;

import org.jspecify.annotations.NullMarked;
