/** Indirect calibration, as in E. Bergman's MLOC: the rigid shift of a cluster onto ground truth. */
@NullMarked
package io.hypoloc.calibration.internal.shift;

import org.jspecify.annotations.NullMarked;
