package io.hypoloc.formats.internal.event;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Conventions;
import org.jspecify.annotations.Nullable;

/**
 * How to write events.
 *
 * @param everyOrigin otherwise a plain-text format gets only the origin that stands for each event
 * @param stations those whose station file the picks must fit, if they are known
 * @param losses hears what the format cannot hold
 */
public record WriteOptions(
        boolean everyOrigin,
        Conventions conventions,
        @Nullable Inventory stations,
        Losses losses,
        Log log) {}
