package org.argand.fitting.internal.solve;

/** Where a descent ended, in an optimiser's coordinates. */
public record Minimum(double[] point, double cost) {}
