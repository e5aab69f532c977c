package io.hypoloc.formats.internal.xml;

import io.hypoloc.model.internal.Elements;
import org.jspecify.annotations.Nullable;

/** Writes elements as text. */
public final class ElementWriter implements Elements {
    private final Markup out;
    private final String prefix;
    private final boolean indents;
    private int outerDepth;
    private int depth;
    private boolean tagIsOpen;

    /** Without {@code indents}, the outermost elements and arrivals still start a line. */
    public ElementWriter(Markup out, String prefix, boolean indents, int depth) {
        this.out = out;
        this.prefix = prefix;
        this.indents = indents;
        this.depth = depth;
        outerDepth = depth;
    }

    /** Elements down to this depth start a line too. */
    public ElementWriter breakingLinesAt(int deepest) {
        outerDepth = deepest;
        return this;
    }

    @Override
    public Elements open(String name) {
        closeTag();
        if (indents) {
            out.newLine(depth);
        } else if (depth <= outerDepth || name.equals("arrival")) {
            out.raw('\n');
        }
        out.raw('<').name(prefix, name);
        tagIsOpen = true;
        depth++;
        return this;
    }

    @Override
    public Elements attribute(String name, String value) {
        out.attribute(null, name, value);
        return this;
    }

    @Override
    public Elements text(String name, @Nullable String value) {
        if (value != null) {
            closeTag();
            indent().raw('<')
                    .name(prefix, name)
                    .raw('>')
                    .text(value)
                    .raw('<')
                    .raw('/')
                    .name(prefix, name)
                    .raw('>');
        }
        return this;
    }

    /** Ends the element that has just been opened, with a text as its content. */
    public void closeWith(String name, String text) {
        closeTag();
        depth--;
        out.text(text).raw('<').raw('/').name(prefix, name).raw('>');
    }

    @Override
    public Elements close(String name) {
        depth--;
        if (tagIsOpen) {
            out.raw('/').raw('>');
            tagIsOpen = false;
        } else {
            indent().raw('<').raw('/').name(prefix, name).raw('>');
        }
        return this;
    }

    private void closeTag() {
        if (tagIsOpen) {
            out.raw('>');
            tagIsOpen = false;
        }
    }

    private Markup indent() {
        return indents ? out.newLine(depth) : out;
    }
}
