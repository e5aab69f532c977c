package io.hypoloc.formats.internal.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Goes through a tree as a cursor goes through a document. */
final class NodeWalk implements Walk {
    private final String fileName;
    private final Deque<Iterator<Node>> open = new ArrayDeque<>();
    private Node current;

    NodeWalk(Node root, String fileName) {
        this.fileName = fileName;
        current = root;
        open.push(root.children().iterator());
    }

    @Override
    public String name() {
        return current.name();
    }

    @Override
    public String attribute(String name) {
        return current.attribute(name);
    }

    @Override
    public boolean nextChild() {
        if (!open.element().hasNext()) {
            open.pop();
            return false;
        }
        current = open.element().next();
        open.push(current.children().iterator());
        return true;
    }

    @Override
    public String text() {
        open.pop();
        return current.text();
    }

    @Override
    public void skip() {
        open.pop();
    }

    @Override
    public String place() {
        return fileName + ":" + current.line();
    }

    @Override
    public Span opened() {
        return current.span();
    }

    @Override
    public Span closed(Span opened) {
        return opened;
    }
}
