/** FDSN StationXML. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.stationxml;

import org.jspecify.annotations.NullMarked;
