package org.argand.fitting.internal.suggest;

import java.util.List;
import org.argand.fitting.FitResult;

/**
 * A suggested circuit.
 *
 * @param models the ids of the named models that have its form or an equivalent one
 * @param equivalents other circuits that were found to give the same impedance with as many parameters
 */
public record Candidate(FitResult fit, List<String> models, List<String> equivalents) {}
