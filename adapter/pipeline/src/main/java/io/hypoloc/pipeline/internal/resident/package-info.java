/** The server behind {@code hypoloc external --resident}. Its client is in the project's folder {@code client}. */
@NullMarked
package io.hypoloc.pipeline.internal.resident;

import org.jspecify.annotations.NullMarked;
