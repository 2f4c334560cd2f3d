/** Running a workflow over many files: recipes, streaming, and resumable result tables. */
@NullMarked
package org.argand.batch;

import org.jspecify.annotations.NullMarked;
