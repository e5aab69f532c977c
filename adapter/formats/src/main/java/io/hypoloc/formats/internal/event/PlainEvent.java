package io.hypoloc.formats.internal.event;

import java.util.List;

/**
 * An event as the plain-text formats know it: one origin at most, and its picks.
 *
 * @param id the origin's, or else the event's
 * @param eventId the same as {@code id} if the file has only one name for both
 * @param preferred false for a further origin of an event that has several
 */
public record PlainEvent(String id, String eventId, boolean preferred, PlainOrigin origin, List<Reading> readings) {}
