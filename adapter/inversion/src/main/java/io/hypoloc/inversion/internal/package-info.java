/**
 * The coupled problem of hypocentres, layer speeds and station delays. {@link
 * io.hypoloc.inversion.internal.CrustInversion} solves for all of them, and {@link
 * io.hypoloc.inversion.internal.DelayInversion} with the crust held. Not public API.
 */
@NullMarked
package io.hypoloc.inversion.internal;

import org.jspecify.annotations.NullMarked;
