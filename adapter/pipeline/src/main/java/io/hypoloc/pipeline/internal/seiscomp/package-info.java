/** hypoloc within a SeisComP installation: its configuration files, and the lines that make it call hypoloc. */
@NullMarked
package io.hypoloc.pipeline.internal.seiscomp;

import org.jspecify.annotations.NullMarked;
