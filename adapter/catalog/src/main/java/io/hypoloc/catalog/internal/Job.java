package io.hypoloc.catalog.internal;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.CatalogEntry;
import org.jspecify.annotations.Nullable;

/** An entry of the catalogue, with its request or with the reason why there is none. */
public record Job(CatalogEntry entry, @Nullable LocationRequest request, Outcome.@Nullable NotLocated refusal) {}
