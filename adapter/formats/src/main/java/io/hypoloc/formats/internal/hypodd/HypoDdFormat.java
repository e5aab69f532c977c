package io.hypoloc.formats.internal.hypodd;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.TextFormat;
import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;

/** hypoDD's phase file. */
public final class HypoDdFormat extends TextFormat {
    private static final Pattern PICK_LINE =
            Pattern.compile("\\s*[^#\\s,;]+([\\s,;]+[-+.\\d]+){2}[\\s,;]+[A-Za-z]+(\\W.*)?");
    /** Other formats give each pick its date. */
    private static final Pattern DATED_LINE = Pattern.compile("[^#]*(\\d{8}|\\d{4}-\\d\\d-\\d\\d).*");

    public HypoDdFormat() {
        super(new FormatNames("a hypoDD phase file", "hypodd pha", "pha"), Trait.HOLDS_HYPOCENTERS);
    }

    @Override
    public boolean recognises(FileStart start) {
        // A date in a comment looks like an event line, and any format may have one.
        return start.hasLine(HypoDdPhases::recognises)
                && (start.hasLine(PICK_LINE.asMatchPredicate()) || !start.hasLine(DATED_LINE.asMatchPredicate()));
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {
        file.lines().forEach(new HypoDdPhases(catalog)::read);
    }

    @Override
    protected void write(FlatEvents events, OutputStream out, WriteOptions options) throws IOException {
        HypoDdWriter.write(events, options.conventions(), out, options.losses());
    }
}
