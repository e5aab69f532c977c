package io.hypoloc.cli;

import java.util.Map;

/**
 * What every command is given.
 *
 * @param keys the configuration keys that the command line sets as --key=value
 */
record Session(Terminal terminal, Console console, Map<String, String> keys) {}
