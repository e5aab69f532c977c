package io.hypoloc.cli;

import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.StationDelays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The chosen locator, whose settings have been read and found good.
 *
 * @param batchSize how many events it is best given at once
 * @param idPattern its own pattern for the IDs of new origins, if one is configured
 * @param onUsersEngine the same search with another Hypo71PC
 */
record Method(
        int batchSize, Optional<String> idPattern, Supplier<Locator> opener, Function<String, Locator> onUsersEngine) {
    Locator open() {
        return opener.get();
    }

    static StationDelays delaysOf(Locator locator) {
        return locator instanceof Hypo71Locator hypo71 ? hypo71.delays() : StationDelays.NONE;
    }

    /** Hypo71's users open the deck and the print file of the last event. */
    static void leaveFiles(Locator locator, LocationRequest last) {
        if (locator instanceof Hypo71Locator hypo71) {
            hypo71.leaveFilesOf(last);
        }
    }
}
