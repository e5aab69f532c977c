/** What the calibration's files mean: clusters and ground truth in, tables and MLOC's report out. */
@NullMarked
package io.hypoloc.calibration.internal.files;

import org.jspecify.annotations.NullMarked;
