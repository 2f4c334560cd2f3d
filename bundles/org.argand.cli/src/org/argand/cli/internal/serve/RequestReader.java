package org.argand.cli.internal.serve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.argand.core.InputException;
import org.argand.core.UsageException;
import org.argand.core.internal.json.JsonNode;
import org.argand.core.internal.json.JsonReader;

/** Reads one JSON object from each line. A bad line is refused, and the next one is read as usual. */
final class RequestReader {
    static final int MOST_BYTES = 64 << 20;
    private static final int MOST_TOKENS = 8_000_000;
    private static final int DEEPEST = 16;
    private static final JsonReader JSON = new JsonReader(MOST_BYTES, MOST_TOKENS, DEEPEST);

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int filled;

    RequestReader(InputStream in) {
        this.in = in;
    }

    /**
     * The next request, past any blank lines; empty at the end of the input.
     *
     * @throws UsageException if the line is too long or is no JSON object
     */
    Optional<Fields> next() throws IOException {
        while (fill()) {
            Optional<Object> value;
            try {
                value = JSON.read(line());
            } catch (InputException e) {
                throw new UsageException("the request cannot be read as JSON: " + e.getMessage(), e);
            }
            if (value.isPresent()) {
                if (!(withFields(value.get()) instanceof Fields request)) {
                    throw new UsageException("a request is one JSON object on one line");
                }
                return Optional.of(request);
            }
        }
        return Optional.empty();
    }

    private boolean fill() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, in.read(buffer));
        }
        return position < filled;
    }

    /** The part of a line that is past the limit is read, but not kept. */
    private byte[] line() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long length = 0;
        boolean ended = false;
        while (!ended && fill()) {
            int end = position;
            while (end < filled && buffer[end] != '\n') {
                end++;
            }
            length += end - position;
            if (length <= MOST_BYTES) {
                line.write(buffer, position, end - position);
            }
            ended = end < filled;
            position = ended ? end + 1 : end;
        }
        if (length > MOST_BYTES) {
            throw new UsageException("a request may have at most " + (MOST_BYTES >> 20)
                    + " MiB; send fewer measurements at once, or name their files");
        }
        return line.toByteArray();
    }

    /** The same with {@link Fields} for objects, in which a {@code null} counts as absent. */
    private static Object withFields(Object value) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> withFields(Objects.requireNonNull(item)))
                    .toList();
        }
        if (!(value instanceof Map<?, ?>)) {
            return value;
        }
        Map<String, Object> values = new LinkedHashMap<>();
        new JsonNode("", value).members().forEach((key, member) -> {
            if (!member.value().equals(Double.NaN)) {
                values.put(key, withFields(member.value()));
            }
        });
        return new Fields(values);
    }
}
