/** Travel times. Implement {@link io.hypoloc.traveltime.BackEnd} to add a source of them. Public API. */
@NullMarked
package io.hypoloc.traveltime;

import org.jspecify.annotations.NullMarked;
