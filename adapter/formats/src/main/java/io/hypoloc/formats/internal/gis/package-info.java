/** Epicentres for maps: GeoJSON and KML. */
@NullMarked
package io.hypoloc.formats.internal.gis;

import org.jspecify.annotations.NullMarked;
