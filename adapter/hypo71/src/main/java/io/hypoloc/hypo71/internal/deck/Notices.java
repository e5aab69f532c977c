package io.hypoloc.hypo71.internal.deck;

import io.hypoloc.model.Notice;

/** The differences from the SeisComP plugin that an event can meet. The codes are the rows of docs/switching.md. */
public final class Notices {
    public static final Notice PHASE_NAMES = solution("L1", "first arrivals not named P or S, which the plugin drops");
    public static final Notice S_ONLY = solution("L2", "stations with an S and no P, which the plugin drops");
    public static final Notice IMPLIED_DECIMALS =
            solution("L3", "profile numbers without a point, which the plugin misreads");
    public static final Notice DEPTH_ROUNDING = solution("L4", "a fixed depth that the plugin rounds to whole km");
    public static final Notice REPEATED_PICKS =
            solution("L5", "several picks of one kind at a station, which the plugin mixes");
    public static final Notice SECOND_SEARCH =
            solution("L6", "a clearly better fit from a second search, which the plugin does not make");
    public static final Notice NEAR_CUT_OFF =
            solution("L8", "a distance cut-off below XNEAR, which the plugin ignores");
    public static final Notice SOUTHERN = solution("6", "southern stations, whose azimuths the plugin mirrors");
    public static final Notice ANTIMERIDIAN = solution("7", "stations across 180 degrees, where the plugin fails");
    public static final Notice NEW_YEAR = solution("8", "picks in the next year, which the plugin gives to the origin");
    public static final Notice ELEVATION = solution("9", "elevations that the plugin refuses");
    public static final Notice SLOW_LAYER =
            solution("10", "a source beneath a faster layer, where the plugin gives NaN");
    public static final Notice LARGE_EVENT = solution("11", "more stations or readings than the plugin takes");
    public static final Notice FAILED_RUN = solution("12", "a failed run, which in the plugin fails the event");
    public static final Notice MISSING_STATION =
            solution("13", "a station missing from the inventory, which fails the plugin");
    public static final Notice MEDIAN_DISTANCE = report("14", "median distance in degrees");
    public static final Notice STATION_COUNTS = report("15", "stations with no used pick");
    public static final Notice ASTERISKS = report("16", "unprintable values left absent");
    public static final Notice POLARITY = report("17", "polarity of a P without an S");
    public static final Notice DEAD_ENGINE =
            solution("18", "a dead engine, after which the plugin reads an old print file");
    public static final Notice ALIASES = report("19", "stable station aliases");
    public static final Notice TRIAL_HEMISPHERE = solution("20", "a trial epicentre that the plugin mirrors");

    private Notices() {}

    private static Notice solution(String code, String description) {
        return new Notice(code, description, true);
    }

    private static Notice report(String code, String description) {
        return new Notice(code, description, false);
    }
}
