package io.hypoloc.formats.internal.nordic;

/** What an S-file holds and an event has no place for. It reaches only a result in Nordic, with the event's own lines. */
enum Unread {
    OTHER_LINES("comments, waveform names and other lines of S-files"),

    KINDS("kinds of events, such as explosion"),
    AGENCIES("agencies of origins"),
    COVARIANCES("covariances with depth"),
    AUTOMATIC("marks of automatic picks"),
    BACK_AZIMUTHS("back azimuths and apparent velocities"),
    ANALYSTS("agencies and operators of picks"),
    EMPTY_READINGS("phase lines with neither an arrival nor an amplitude");

    private final String words;

    Unread(String words) {
        this.words = words;
    }

    /** As a list of losses has it. */
    @Override
    public String toString() {
        return words;
    }
}
