package io.hypoloc.model.internal;

/**
 * A crust as a table of layers gives it.
 *
 * @param statesS false if the table has neither Vs nor Vp/Vs, so that the crust has a default ratio
 */
public record LayerTable(String fileName, Crust crust, boolean statesS) {}
