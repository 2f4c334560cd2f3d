package org.argand.fitting.internal.suggest;

import java.util.List;
import org.argand.fitting.FitResult;

/**
 * A suggested circuit.
 *
 * @param models the ids of the named models that have its form
 * @param equivalents other circuits that were found to give the same impedance with as many parameters
 * @param lookalikes others of that size which are not equivalent, but whose fit differs by less than the noise of one point
 */
public record Candidate(FitResult fit, List<String> models, List<String> equivalents, List<String> lookalikes) {}
