/** For the tests and the benchmark. Not shipped. */
@NullMarked
package io.hypoloc.testkit;

import org.jspecify.annotations.NullMarked;
