package io.hypoloc.formats.internal.xml;

import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.internal.Elements;
import io.hypoloc.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element in memory. Of a foreign one only the name is kept, with a colon in it. */
public final class Node {
    private static final Span NOWHERE = new Span(0, 0, 0);

    private final String name;
    private Map<String, String> attributes = Map.of();
    private List<Node> children = List.of();
    private String text = "";
    private int line;
    private Span span = NOWHERE;

    public Node(String name) {
        this.name = name;
    }

    public Node(String name, String text) {
        this.name = name;
        this.text = text;
    }

    /** Reads the element that has just started. */
    public static Node read(Cursor in) {
        String name = in.name();
        Node node = new Node(name.isEmpty() ? in.foreignName() : name);
        Span started = in.started();
        node.line = in.line();
        if (name.isEmpty()) {
            in.skip();
        } else {
            in.forEachAttribute(node::set);
            node.text = in.content(() -> node.add(read(in)));
        }
        node.span = in.closed(started);
        return node;
    }

    /** The element that {@code content} writes. */
    public static Node of(Consumer<Elements> content) {
        Node holder = new Node("");
        content.accept(new NodeWriter(holder));
        return holder.children.get(0);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** That of the first descendant along a path; empty if there is none. */
    public String text(String... path) {
        Node node = this;
        for (int i = 0; i < path.length && node != null; i++) {
            node = node.first(path[i]);
        }
        return node == null ? "" : node.text;
    }

    /** Null unless the text along a path is a number. */
    public @Nullable Double number(String... path) {
        return Numbers.parse(text(path));
    }

    public String id() {
        return attribute("publicID");
    }

    /** Empty if absent. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    public Map<String, String> attributes() {
        return Collections.unmodifiableMap(attributes);
    }

    public Node set(String key, String value) {
        attributes = attributes.isEmpty() ? new LinkedHashMap<>(4) : attributes;
        attributes.put(key, value);
        return this;
    }

    public Node setText(String value) {
        text = value;
        return this;
    }

    /** The list itself, which may be changed. */
    public List<Node> children() {
        children = children instanceof ArrayList ? children : new ArrayList<>(4);
        return children;
    }

    public @Nullable Node first(String childName) {
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).name.equals(childName)) {
                return children.get(i);
            }
        }
        return null;
    }

    public List<Node> all(String childName) {
        List<Node> found = new ArrayList<>();
        for (Node child : children) {
            if (child.name.equals(childName)) {
                found.add(child);
            }
        }
        return found;
    }

    /** Removes the children of a name, and returns them. */
    public List<Node> take(String childName) {
        List<Node> found = all(childName);
        if (!found.isEmpty()) {
            children.removeIf(child -> child.name.equals(childName));
        }
        return found;
    }

    public Node add(Node child) {
        children().add(child);
        return this;
    }

    /** A child with a text; none if that is null or empty. */
    public Node add(String childName, @Nullable String value) {
        return value == null || value.isEmpty() ? this : add(new Node(childName, value));
    }

    public Node addNumber(String childName, @Nullable Double value) {
        return add(childName, value == null ? null : Numbers.format(value));
    }

    /** An empty element that stands where this one does. */
    public Node sibling(String siblingName) {
        Node node = new Node(siblingName);
        node.line = line;
        return node;
    }

    public int line() {
        return line;
    }

    /** In the copy of the document that it was read from. */
    public Span span() {
        return span;
    }

    /** Stands on this element. */
    public Walk walk(String fileName) {
        return new NodeWalk(this, fileName);
    }

    public void writeTo(ElementWriter out) {
        out.open(name);
        attributes.forEach(out::attribute);
        if (children.isEmpty() && !text.isEmpty()) {
            out.closeWith(name, text);
        } else {
            children.forEach(child -> child.writeTo(out));
            out.close(name);
        }
    }

    public void store(TempBuffer out) {
        out.writeText(name);
        out.writeText(text);
        out.writeNumber(line);
        out.writeNumber(attributes.size());
        attributes.forEach((key, value) -> {
            out.writeText(key);
            out.writeText(value);
        });
        out.writeNumber(children.size());
        children.forEach(child -> child.store(out));
    }

    /** Reads what {@link #store} wrote. */
    public static Node load(TempBuffer.Reader in) {
        Node node = new Node(in.word(), in.word());
        node.line = (int) in.number();
        for (long count = in.number(); count > 0; count--) {
            node.set(in.word(), in.word());
        }
        for (long count = in.number(); count > 0; count--) {
            node.add(load(in));
        }
        return node;
    }
}
