/** Hypocentroidal decomposition: a cluster's relative locations from picks, free of the path errors that its events share. */
@NullMarked
package io.hypoloc.calibration.internal.decomposition;

import org.jspecify.annotations.NullMarked;
