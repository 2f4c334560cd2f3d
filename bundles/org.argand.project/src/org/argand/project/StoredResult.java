package org.argand.project;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.argand.core.Value;
import org.argand.core.workflow.Result;

/** A workflow's whole result, linked to the datasets that it was made from. It shows without the workflow installed. */
public final class StoredResult extends Item {
    /** Whether a result still belongs to its inputs as they are now, from the best case to the worst. */
    public enum Freshness {
        CURRENT,
        /** An input's conditions were edited since. That matters only if the workflow reads them. */
        CONDITIONS_CHANGED,
        /** An input's mask was edited since. */
        POINTS_CHANGED,
        INPUT_DELETED
    }

    /** An input, with digests of what the workflow got. */
    record Link(String datasetId, String checksum, String conditions) {
        static Link to(Dataset input) {
            StringBuilder conditions = new StringBuilder();
            new TreeMap<>(input.conditions().values())
                    .forEach((name, value) -> conditions
                            .append(name)
                            .append('=')
                            .append(
                                    switch (value) {
                                        case Value.Quantity number ->
                                            Double.toHexString(number.value())
                                                    + number.unit().id();
                                        case Value.Text text -> text.text();
                                    })
                            .append('\n'));
            UUID digest = UUID.nameUUIDFromBytes(conditions.toString().getBytes(StandardCharsets.UTF_8));
            return new Link(input.id(), input.checksum(), digest.toString());
        }

        Freshness compareWith(Dataset input) {
            Link now = to(input);
            if (!now.checksum.equals(checksum)) {
                return Freshness.POINTS_CHANGED;
            }
            return now.conditions.equals(conditions) ? Freshness.CURRENT : Freshness.CONDITIONS_CHANGED;
        }
    }

    private final Result result;
    private final List<Link> links;
    private final List<String> inputIds;
    private final Map<String, Link> linksByInput = new HashMap<>();

    StoredResult(String id, String name, String notes, Result result, List<Link> links) {
        super(id, name, notes);
        this.result = result;
        this.links = List.copyOf(links);
        inputIds = links.stream().map(Link::datasetId).toList();
        links.forEach(link -> linksByInput.put(link.datasetId(), link));
    }

    public Result result() {
        return result;
    }

    /** The ids of the datasets that it was made from, in order. Some may have been deleted since. */
    public List<String> inputIds() {
        return inputIds;
    }

    Optional<Link> linkTo(String datasetId) {
        return Optional.ofNullable(linksByInput.get(datasetId));
    }

    List<Link> links() {
        return links;
    }
}
