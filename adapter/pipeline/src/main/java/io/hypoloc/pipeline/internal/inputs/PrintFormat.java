package io.hypoloc.pipeline.internal.inputs;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.hypo71.internal.print.PrintFile;
import io.hypoloc.hypo71.internal.print.PrintedEvents;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Hypo71's print file as a catalogue. Its parser belongs to the Hypo71 module, so it is not in the list of formats. */
public final class PrintFormat extends ReadOnlyFormat {
    public PrintFormat() {
        super(new FormatNames("a Hypo71 print file", "print", "prt"), Trait.HOLDS_HYPOCENTERS);
    }

    public static boolean isOf(InputFile file) {
        return !file.isXml() && PrintFile.isOne(Text.plain(file.start()));
    }

    @Override
    public boolean recognises(FileStart start) {
        return isOf(start.file());
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {
        Stream<String> lines =
                StreamSupport.stream(file.lines().spliterator(), false).map(TextFile.Line::text);
        Drafts drafts = new Drafts(catalog);
        PrintedEvents.read(file.name(), lines, catalog.conventions(), drafts);
        if (drafts.isEmpty) {
            throw new InputException(file.name() + ": found no solution; expected a print file with a located event");
        }
    }

    private static final class Drafts implements PrintedEvents.Receiver {
        private final PlainCatalog catalog;
        private boolean isEmpty = true;

        Drafts(PlainCatalog catalog) {
            this.catalog = catalog;
        }

        @Override
        public void solution(String eventId, EventOrigin origin, List<Magnitude> magnitudes) {
            isEmpty = false;
            PlainCatalog.Draft draft = catalog.start(origin.id(), eventId, origin.place())
                    .origin(origin.withArrivals(List.of()), null)
                    .preferred(origin.id().equals(eventId))
                    .computedMagnitudes(magnitudes);
            origin.arrivals().forEach(draft::add);
        }

        @Override
        public void leftOut(String what) {
            catalog.unread().drop(what);
        }

        @Override
        public void unreadable(String place, String cause) {
            leftOut("unreadable solutions");
            catalog.log().warn("unreadable solutions", place + ": " + cause + "; the solution is left out");
        }
    }
}
