package org.argand.cli.internal;

import java.util.List;
import java.util.Map;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.workflow.Result;
import org.argand.report.Json;

/** The JSON lines that a command prints for one result. */
enum JsonShape {
    /** One line with the result's parts, as {@code run} prints it. */
    RESULT,
    /** One line with the values and the fit at the top level. */
    FLAT,
    /** As {@link #FLAT}, with all fits as {@code candidates}. */
    CANDIDATES,
    /** One line for each spectrum, as {@code read} prints it, with the result's values added. */
    SPECTRA;

    List<Map<String, Object>> lines(List<Measurement> inputs, Result result) {
        if (this == RESULT) {
            return List.of(Json.of(inputs, result));
        }
        Map<String, Object> flat = Json.flat(inputs, result);
        if (this == CANDIDATES) {
            Object overview =
                    flat.put("candidates", result.fits().stream().map(Json::of).toList());
            if (overview != null) {
                flat.put("ranking", overview);
            }
        }
        if (this != SPECTRA || result.spectra().isEmpty()) {
            return List.of(flat);
        }
        return result.spectra().stream()
                .map(spectrum -> {
                    Map<String, Object> line = Json.of(spectrum);
                    List<Notice> notices = Result.builder()
                            .notices(spectrum.notices())
                            .notices(result.notices())
                            .build()
                            .notices();
                    flat.forEach(line::putIfAbsent);
                    line.put("notices", Json.notices(notices));
                    return line;
                })
                .toList();
    }
}
