package io.hypoloc.model.internal.locator;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.StationDelays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A method of location, as the commands and the library find it. Every run creates all providers, so they hold no work. */
public interface LocatorProvider {
    /** As --locator takes it. */
    String name();

    /** Reads the settings, and refuses a bad one with an InputException. */
    Prepared prepare(LocatorContext context);

    /**
     * Its part of {@code hypoloc check}: the profile that the options name, or else all configured ones.
     *
     * @param chosen whether a run would use this locator
     */
    void check(LocatorContext context, boolean chosen, CheckReport report);

    /** Whether it honours a request's maximum distance. */
    default boolean limitsDistance() {
        return false;
    }

    /** A locator whose settings are good. */
    interface Prepared {
        /** The caller closes it. */
        Locator open();

        StationDelays delays();

        /** Which crust or travel times it uses, for the closing summary. */
        default Optional<String> crust() {
            return Optional.empty();
        }

        /** How many events it is best given at once. Small batches keep all cores busy. */
        default int batchSize() {
            return 4;
        }

        /** Its own pattern for the IDs of new origins. */
        default Optional<String> idPattern() {
            return Optional.empty();
        }

        /** The same search on the engine of --against; null without that option. */
        default @Nullable Locator openAgainst() {
            return null;
        }

        /** Leaves the files of a run's last event for the user to read. {@code opened} came from {@link #open}. */
        default void leaveFiles(Locator opened, LocationRequest last) {}

        /** Locates a run's only event, and leaves its files. */
        default Outcome locateAndLeaveFiles(Locator opened, LocationRequest only) {
            return opened.locate(only);
        }
    }
}
