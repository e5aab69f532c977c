package io.hypoloc.formats.internal.event;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.internal.event.EventSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The events of a file, whatever its format. */
public interface Catalog extends EventSource {
    CatalogFormat format();

    /** What the reader passed over, to be told when the events are written again. */
    default Losses unread() {
        return new Losses();
    }

    /** Edits the copy of the document that an XML catalogue keeps if it was read to be updated. Null for any other. */
    default @Nullable CatalogUpdate editInPlace(CatalogUpdate.Policy policy) {
        return null;
    }

    /** What the file holds beside events, such as the stations and the crust of a deck. */
    default <T> Optional<T> companion(Class<T> type) {
        return Optional.empty();
    }
}
