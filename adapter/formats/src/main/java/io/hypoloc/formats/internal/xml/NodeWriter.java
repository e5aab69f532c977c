package io.hypoloc.formats.internal.xml;

import io.hypoloc.model.internal.Elements;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Writes elements into a tree. */
final class NodeWriter implements Elements {
    private final Deque<Node> open = new ArrayDeque<>();

    NodeWriter(Node parent) {
        open.push(parent);
    }

    @Override
    public Elements open(String name) {
        Node child = new Node(name);
        open.element().add(child);
        open.push(child);
        return this;
    }

    @Override
    public Elements attribute(String name, String value) {
        open.element().set(name, value);
        return this;
    }

    @Override
    public Elements text(String name, @Nullable String value) {
        if (value != null) {
            open.element().add(new Node(name, value));
        }
        return this;
    }

    @Override
    public Elements close(String name) {
        open.pop();
        return this;
    }
}
