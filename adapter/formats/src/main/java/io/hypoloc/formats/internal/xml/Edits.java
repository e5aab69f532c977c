package io.hypoloc.formats.internal.xml;

import io.hypoloc.formats.internal.io.TempBuffer;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes to the copy of a document, applied while it is written out. */
public final class Edits implements Closeable {
    private final TempBuffer document;
    private String prefix;
    private final TempBuffer additions = new TempBuffer();
    private final Markup markup = new Markup(additions);
    private final List<Edit> edits = new ArrayList<>();

    /** The document's bytes from {@code start} to {@code end} give way to some bytes of a temporary buffer. */
    private record Edit(long start, long end, TempBuffer source, long from, long to) {}

    public Edits(TempBuffer document, String prefix) {
        this.document = document;
        this.prefix = prefix;
    }

    /** The namespace prefix of the elements that are added from now on. */
    public void usePrefix(String newPrefix) {
        prefix = newPrefix;
    }

    public void remove(Span element) {
        edits.add(new Edit(element.lead(), element.end(), additions, 0, 0));
    }

    public void insert(long position, TempBuffer content) {
        edits.add(new Edit(position, position, content, 0, content.size()));
    }

    /** Inserts a part of a temporary buffer. */
    public void insert(long position, TempBuffer content, long from, long to) {
        edits.add(new Edit(position, position, content, from, to));
    }

    /** Inserts a tree at a depth of the document. */
    public void insert(long position, Node element, boolean indented, int depth) {
        long from = markup.position();
        element.writeTo(new ElementWriter(markup, prefix, indented, depth));
        edits.add(new Edit(position, position, additions, from, markup.position()));
    }

    /** Inserts an element with text, indented like {@code sibling}. */
    public void insert(long position, @Nullable Span sibling, String element, String text) {
        long from = markup.position();
        if (sibling != null) {
            TempBuffer.Reader space = document.at(sibling.lead());
            for (long i = sibling.lead(); i < sibling.start(); i++) {
                markup.raw((char) space.read());
            }
        }
        put(position, position, from, element, text);
    }

    /** Points a reference elsewhere, or removes it if {@code id} is null. */
    public void redirect(Reference reference, @Nullable String id) {
        if (id == null) {
            remove(reference.span());
        } else {
            put(reference.span().start(), reference.span().end(), markup.position(), reference.element(), id);
        }
    }

    private void put(long start, long end, long from, String element, String text) {
        markup.raw('<')
                .name(prefix, element)
                .raw('>')
                .text(text)
                .raw("</")
                .name(prefix, element)
                .raw('>');
        edits.add(new Edit(start, end, additions, from, markup.position()));
    }

    /** Uses up the document and the inserted temporary buffers. */
    public void writeTo(OutputStream out) throws IOException {
        // The sort is stable: insertions at one place keep their order, and come before a removal that starts there.
        edits.sort(Comparator.comparingLong(Edit::start).thenComparingLong(Edit::end));
        markup.flush();
        long position = 0;
        for (Edit edit : edits) {
            boolean insideRemoved = edit.start() < position;
            if (!insideRemoved) {
                document.drainTo(out, position, edit.start());
                if (edit.source() == additions
                        || edit.to() - edit.from() < edit.source().size()) {
                    edit.source().copyTo(out, edit.from(), edit.to());
                } else {
                    edit.source().drainTo(out, edit.from(), edit.to());
                }
                position = edit.end();
            }
        }
        document.drainTo(out, position, document.size());
    }

    @Override
    public void close() {
        additions.close();
    }
}
