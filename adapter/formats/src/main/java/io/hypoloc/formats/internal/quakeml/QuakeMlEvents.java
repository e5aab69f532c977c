package io.hypoloc.formats.internal.quakeml;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.scml.EventTree;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.Node;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Goes through the events of a QuakeML file, one in memory at a time. */
public final class QuakeMlEvents {
    private static final Pattern BED = Pattern.compile("https?://quakeml\\.org/xmlns/(bed|quakeml)/1\\.2/?|");

    private QuakeMlEvents() {}

    /** With the IDs that they had if they came from SCML. If it is {@code strict}, only what SCML's schema allows comes out. */
    public static void read(InputFile file, boolean strict, Losses losses, Consumer<EventTree> receiver) {
        FromQuakeMl shape = new FromQuakeMl(strict, ResourceIds::unwrap, file.name(), losses);
        Cursor in = new Cursor(file, null, false);
        forEachEvent(in, losses, () -> receiver.accept(shape.event(Node.read(in))));
    }

    /** Runs {@code read} with the cursor on each event, and reads the document to its end. */
    static void forEachEvent(Cursor in, Losses losses, Runnable read) {
        boolean found = false;
        while (in.nextChild()) {
            if (!in.enter("eventParameters")) {
                losses.drop(in.foreignName());
                in.skip();
                continue;
            }
            if (!BED.matcher(in.namespace()).matches()) {
                throw in.refusal("found the namespace \"" + in.namespace()
                        + "\"; expected that of QuakeML 1.2, http://quakeml.org/xmlns/bed/1.2");
            }
            found = true;
            while (in.nextChild()) {
                if (in.name().equals("event")) {
                    read.run();
                } else {
                    losses.drop("eventParameters " + (in.name().isEmpty() ? in.foreignName() : in.name()));
                    in.skip();
                }
            }
        }
        if (!found) {
            throw in.refusal("found no eventParameters; expected a QuakeML catalogue");
        }
        in.finish();
    }
}
