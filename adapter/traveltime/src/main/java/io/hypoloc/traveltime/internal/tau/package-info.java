/** iasp91 and ak135, through the TauP library. Not public API. */
@NullMarked
package io.hypoloc.traveltime.internal.tau;

import org.jspecify.annotations.NullMarked;
