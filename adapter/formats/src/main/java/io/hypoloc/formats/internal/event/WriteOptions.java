package io.hypoloc.formats.internal.event;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Conventions;

/**
 * How to write events.
 *
 * @param everyOrigin otherwise a plain-text format gets only the origin that stands for each event
 * @param losses hears what the format cannot hold
 */
public record WriteOptions(boolean everyOrigin, Conventions conventions, Losses losses, Log log) {}
