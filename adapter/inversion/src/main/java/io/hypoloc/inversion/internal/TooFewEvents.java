package io.hypoloc.inversion.internal;

/** The catalogue is sound, but holds too little to solve for anything. */
public final class TooFewEvents extends Exception {
    private static final long serialVersionUID = 1;

    public TooFewEvents(String message) {
        super(message);
    }
}
