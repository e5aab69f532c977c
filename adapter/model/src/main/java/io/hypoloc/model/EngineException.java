package io.hypoloc.model;

/** The engine or the machine failed, through no fault of the input. */
public final class EngineException extends RuntimeException {
    public EngineException(String message) {
        super(message);
    }

    public EngineException(String message, Throwable cause) {
        super(message, cause);
    }
}
