package io.hypoloc.formats.internal.event;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Conventions;

/**
 * How to read a catalogue.
 *
 * @param readsAmplitudes XML has many, so it gives them only on request
 * @param progress is called now and then while the file is read
 */
public record ReadOptions(
        Purpose purpose, Conventions conventions, Runnable progress, Log log, boolean readsAmplitudes) {
    /** What the events are read for, which decides how much of the file is kept. */
    public enum Purpose {
        LOCATE,
        /** To be written again with new origins. XML keeps a copy of its text, so that nothing is lost. */
        UPDATE,
        UPDATE_INDENTED,
        /** To be compared or drawn. An ID that QuakeML had to disguise is given as it was. */
        INSPECT,
        /** To be written in another format. Unreadable lines are named, since no locator will do that. */
        CONVERT
    }

    public ReadOptions(Purpose purpose, Conventions conventions, Log log) {
        this(purpose, conventions, () -> {}, log);
    }

    public ReadOptions(Purpose purpose, Conventions conventions, Runnable progress, Log log) {
        this(purpose, conventions, progress, log, false);
    }

    public ReadOptions withAmplitudes(boolean wanted) {
        return new ReadOptions(purpose, conventions, progress, log, wanted);
    }

    /** Opens an XML document, which is copied to {@code copy} if the purpose needs that. */
    public Cursor cursor(InputFile file, TempBuffer copy) {
        boolean indents = purpose == Purpose.UPDATE_INDENTED;
        return new Cursor(file, indents || purpose == Purpose.UPDATE ? copy : null, indents);
    }
}
