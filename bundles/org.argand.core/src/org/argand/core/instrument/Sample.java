package org.argand.core.instrument;

/**
 * One reading of a time record.
 *
 * @param timeS the time since the current was switched on
 * @param currentA positive into the sample
 */
public record Sample(double timeS, double currentA, double voltageV) {}
