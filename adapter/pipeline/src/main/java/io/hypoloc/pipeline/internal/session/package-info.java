/** What every run is given: its streams, its messages, its configuration and its output files. */
@NullMarked
package io.hypoloc.pipeline.internal.session;

import org.jspecify.annotations.NullMarked;
