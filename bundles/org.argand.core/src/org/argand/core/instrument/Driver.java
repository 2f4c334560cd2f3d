package org.argand.core.instrument;

/** An instrument; contributed to {@code drivers}. */
public interface Driver {}
