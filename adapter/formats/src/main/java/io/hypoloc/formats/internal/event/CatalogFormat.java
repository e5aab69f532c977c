package io.hypoloc.formats.internal.event;

import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.event.Event;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;

/** A format of events. A new one extends {@link TextFormat} in a package of its own, and is listed in {@code Formats}. */
public abstract class CatalogFormat {
    private final FormatNames names;
    private final Set<Trait> traits;

    /** What sets formats apart, for those who read and write them. */
    public enum Trait {
        HOLDS_HYPOCENTERS,
        HOLDS_SEVERAL_ORIGINS,
        /** Plain text that has columns for what an origin makes of each pick. */
        HOLDS_RESIDUALS,
        /** A fixed depth is an instruction to the locator, not a record of the past. */
        INSTRUCTS_ON_DEPTH,
        /** It is located as screloc does it: every origin, and with every arrival whatever its flag. */
        FOLLOWS_SCRELOC
    }

    protected CatalogFormat(FormatNames names, Trait... traits) {
        this.names = names;
        this.traits = Set.of(traits);
    }

    public final FormatNames names() {
        return names;
    }

    public final boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public abstract boolean recognises(FileStart start);

    /** Throws {@link InputException} if the file is too broken to give events. */
    public abstract Catalog read(InputFile file, ReadOptions options);

    /** {@code events} may be gone through several times. */
    public abstract void write(Iterable<Event> events, OutputStream out, WriteOptions options) throws IOException;

    /** As messages call it. */
    @Override
    public final String toString() {
        return names.title();
    }
}
