package io.hypoloc.model;

/**
 * Something about an event that its analyst may want to know. Notices of one kind are equal, so that they can be counted.
 *
 * @param code a short name that stays the same between releases
 * @param changesSolution false if it only concerns how the result is reported
 */
public record Notice(String code, String description, boolean changesSolution) {}
