package org.argand.core.fit;

/** An optimiser; contributed to {@code fitters}. */
public interface Fitter {}
