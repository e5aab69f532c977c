package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.internal.event.Event;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** SeisComP's XML. */
public final class ScmlFormat extends XmlFormat {
    public ScmlFormat() {
        super(
                new FormatNames("SCML", "scml sc3ml", "scml sc3ml"),
                Trait.HOLDS_HYPOCENTERS,
                Trait.HOLDS_SEVERAL_ORIGINS,
                Trait.FOLLOWS_SCRELOC);
    }

    @Override
    public boolean recognises(FileStart start) {
        return start.root().equals("seiscomp");
    }

    @Override
    public ScmlCatalog read(InputFile file, ReadOptions options) {
        return new ScmlCatalog(file, this, options);
    }

    @Override
    protected void readTrees(InputFile file, boolean strict, Losses losses, Consumer<EventTree> receiver) {
        ScmlTrees.read(file, losses, receiver);
    }

    @Override
    protected TreeWriter treeWriter(Losses losses) {
        return new ScmlWriter(losses);
    }

    @Override
    public void copyOnly(Iterable<Event> events, Predicate<Event> keeps, TempBuffer document, OutputStream out)
            throws IOException {
        ScmlSelection.copyOnly(events, keeps, document, out);
    }
}
