package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.xml.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An event whole, in SCML's elements and units, with its picks, amplitudes, origins and focal mechanisms among its
 * children. An event without an ID holds origins that their file gives no event.
 */
public record EventTree(Node node, String fileName) {
    public List<Node> origins() {
        return node.all("origin");
    }

    public @Nullable Node preferredOrLast() {
        String id = node.text("preferredOriginID");
        List<Node> origins = origins();
        return origins.stream()
                .filter(origin -> !id.isEmpty() && origin.id().equals(id))
                .findFirst()
                .orElse(origins.isEmpty() ? null : origins.get(origins.size() - 1));
    }
}
