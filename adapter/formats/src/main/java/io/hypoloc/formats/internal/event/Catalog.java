package io.hypoloc.formats.internal.event;

import io.hypoloc.model.internal.CatalogEntry;
import java.io.Closeable;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The events of a file, whatever its format. For one thread. */
public interface Catalog extends Closeable {
    /** What is to become of the text of an XML document. */
    enum Copy {
        NONE,
        AS_IT_IS,
        INDENTED
    }

    EventFormat format();

    boolean hasOrigin(String id);

    /** Whether an entry is the one that stands for its event. */
    boolean isPreferred(String id);

    /**
     * What there is to locate, in the order of the file. Each entry is read when it is asked for.
     *
     * @param ids only these entries; if empty, every origin of SCML and every event of the other formats
     */
    List<Supplier<CatalogEntry>> entries(Set<String> ids, boolean preferredOnly);

    /** Also the origins that do not stand for their events. */
    default List<Supplier<CatalogEntry>> everyOrigin() {
        return entries(Set.of(), false);
    }

    @Override
    void close();
}
