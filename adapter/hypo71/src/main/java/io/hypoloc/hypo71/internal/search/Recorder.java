package io.hypoloc.hypo71.internal.search;

import io.hypoloc.hypo71.internal.engine.Engine;

/** Is shown the files of every run of an event that is located alone and with its profile's print settings. */
interface Recorder {
    void record(String deck, Engine.Printout printout);
}
