package io.hypoloc.model;

/** Bad usage, configuration or input. The message names the place, what was found and what was expected. */
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
