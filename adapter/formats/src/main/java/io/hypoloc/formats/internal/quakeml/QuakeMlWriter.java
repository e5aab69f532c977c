package io.hypoloc.formats.internal.quakeml;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.scml.EventTree;
import io.hypoloc.formats.internal.scml.TreeWriter;
import io.hypoloc.formats.internal.xml.ElementWriter;
import io.hypoloc.formats.internal.xml.Markup;
import java.io.IOException;
import java.io.OutputStream;

/** Writes events as QuakeML 1.2. */
final class QuakeMlWriter implements TreeWriter {
    private final TempBuffer buffer = new TempBuffer();
    private final Markup markup = new Markup(buffer);
    private final ElementWriter out = new ElementWriter(markup, "", true, 2);
    private final ToQuakeMl shape;

    QuakeMlWriter(Losses losses) {
        shape = new ToQuakeMl(false, losses);
        markup.raw(Markup.DECLARATION)
                .raw(
                        "<q:quakeml xmlns=\"http://quakeml.org/xmlns/bed/1.2\" xmlns:q=\"http://quakeml.org/xmlns/quakeml/1.2\">\n")
                .raw("  <eventParameters publicID=\"" + ResourceIds.wrap("EventParameters") + "\">");
    }

    @Override
    public void add(EventTree event) {
        shape.event(event).writeTo(out);
    }

    @Override
    public void writeTo(OutputStream stream) throws IOException {
        markup.raw("\n  </eventParameters>\n</q:quakeml>\n").flush();
        buffer.drainTo(stream, 0, buffer.size());
    }

    @Override
    public void close() {
        buffer.close();
    }
}
