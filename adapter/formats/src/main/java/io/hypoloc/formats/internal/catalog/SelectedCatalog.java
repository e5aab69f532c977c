package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.scml.XmlFormat;
import io.hypoloc.model.internal.event.Event;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A catalogue that is written without some of its events. The test is made only when they are written, so it may depend on
 * how they were located.
 */
public record SelectedCatalog(Catalog whole, Predicate<Event> keeps) implements Catalog {

    @Override
    public Iterable<Event> events() {
        Iterable<Event> all = whole.events();
        return () ->
                StreamSupport.stream(all.spliterator(), false).filter(keeps).iterator();
    }

    @Override
    public List<Supplier<Event>> toLocate(Set<String> originIds, boolean preferredOnly) {
        return whole.toLocate(originIds, preferredOnly);
    }

    @Override
    public boolean hasOrigin(String id) {
        return whole.hasOrigin(id);
    }

    @Override
    public CatalogFormat format() {
        return whole.format();
    }

    @Override
    public Losses unread() {
        return whole.unread();
    }

    /** The events are cut from the edited document, so that all else in it passes through. */
    @Override
    public @Nullable CatalogUpdate editInPlace(CatalogUpdate.Policy policy) {
        CatalogUpdate edited = whole.editInPlace(policy);
        return edited == null
                ? null
                : new RewrittenUpdate(
                        edited,
                        (document, out, log) -> ((XmlFormat) format()).copyOnly(whole.events(), keeps, document, out));
    }

    /** The whole catalogue is closed by whoever opened it. */
    @Override
    public void close() {}
}
