package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.xml.ElementWriter;
import io.hypoloc.formats.internal.xml.Markup;
import io.hypoloc.model.internal.Elements;
import java.util.function.Consumer;

/** Makes an SCML input of elements that come from no file. It waits in a temporary buffer until it is closed. */
public final class ScmlDocument {
    private ScmlDocument() {}

    /** {@code content} writes the children of the root, in SCML 0.{@code minorVersion}. */
    public static InputFile of(String name, int minorVersion, Consumer<Elements> content) {
        TempBuffer buffer = new TempBuffer();
        try {
            Markup markup = new Markup(buffer).raw(Markup.DECLARATION.strip());
            // The root lies two levels above the picks and origins, each of which starts a line.
            Elements out = Schema.of(minorVersion).openRoot(new ElementWriter(markup, "", false, 0).breakingLinesAt(2));
            content.accept(out);
            out.close("seiscomp");
            markup.raw('\n').flush();
            return InputFile.owning(name, buffer);
        } catch (RuntimeException e) {
            buffer.close();
            throw e;
        }
    }
}
