package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.event.Amendment;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.Conventions;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.scml.ScmlCatalog;
import io.hypoloc.formats.internal.scml.ScmlResult;
import io.hypoloc.model.internal.Log;

/** Reads and writes events in any format. */
public final class Catalogs {
    private Catalogs() {}

    /** The format of a file, by its content. */
    public static EventFormat formatOf(InputFile file) {
        return EventFormat.SCML;
    }

    /** {@code progress} is called now and then while the file is read. */
    public static Catalog read(InputFile file, Catalog.Copy copy, Conventions conventions, Runnable progress, Log log) {
        return new ScmlCatalog(file, copy, progress, log);
    }

    /** The catalogue must have been read with a copy. */
    public static Amendment amend(Catalog catalog, Amendment.Policy policy) {
        return new ScmlResult((ScmlCatalog) catalog, policy);
    }
}
