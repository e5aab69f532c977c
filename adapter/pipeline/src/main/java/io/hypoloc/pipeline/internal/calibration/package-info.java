/** Locates a cluster, and moves it onto ground truth. */
@NullMarked
package io.hypoloc.pipeline.internal.calibration;

import org.jspecify.annotations.NullMarked;
