package io.hypoloc.model;

import java.util.List;

/** A method of location. An outcome depends on its request alone, and threads may share a locator. */
public interface Locator extends AutoCloseable {
    /**
     * Locates many events at once, which some methods do far faster than one by one.
     *
     * @return an outcome per request, in the same order
     * @throws EngineException if no event at all could be located, whatever its picks
     */
    List<Outcome> locate(List<LocationRequest> requests);

    default Outcome locate(LocationRequest request) {
        return locate(List.of(request)).get(0);
    }

    /** Releases work folders and processes. */
    @Override
    default void close() {}
}
