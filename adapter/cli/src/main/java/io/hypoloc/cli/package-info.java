/** The hypoloc command. Its options, output and exit status are the contract; its classes are not. */
@NullMarked
package io.hypoloc.cli;

import org.jspecify.annotations.NullMarked;
