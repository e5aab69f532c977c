package io.hypoloc.traveltime;

import java.util.Optional;

/** A family of travel-time models. hypoloc finds implementations through {@link java.util.ServiceLoader}. */
public interface BackEnd {
    /** As StdLoc's {@code tableType} and FixedHypocenter's profile name it. */
    String name();

    /**
     * Loads a model.
     *
     * @throws InputException naming the model, what is wrong and what is available
     */
    TravelTimes open(String model, Context context);

    /** What a back end may ask of its surroundings. */
    interface Context {
        /** A key of SeisComP's configuration; a list is joined by commas. */
        Optional<String> setting(String key);

        Optional<String> environment(String variable);

        /** The crust of a Hypo71 profile, by its name or file. */
        LayeredCrust crust(String profile);

        void warn(String message);
    }
}
