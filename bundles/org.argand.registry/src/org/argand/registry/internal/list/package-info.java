/** A laboratory's list of plug-ins and releases: its file, where it is read from, and the unpacking of a release. */
@NullMarked
package org.argand.registry.internal.list;

import org.jspecify.annotations.NullMarked;
