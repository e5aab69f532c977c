/** The linear algebra of one round of hypocentroidal decomposition. An event's unknowns are north, east, depth (km) and time (s). */
@NullMarked
package io.hypoloc.calibration.internal.linear;

import org.jspecify.annotations.NullMarked;
