package io.hypoloc.hypo71.internal.deck;

import io.hypoloc.model.Notice;

/**
 * The differences from the SeisComP plugin that an event can meet. The codes are those of the table in docs/switching.md. A
 * description continues the words "12 events".
 */
public final class Notices {
    public static final Notice PHASE_NAMES =
            solution("L1", "with first arrivals named like Pg or Sn, which the plugin drops");
    public static final Notice S_ONLY =
            solution("L2", "with a station that has only an S pick, which the plugin drops");
    public static final Notice IMPLIED_DECIMALS =
            solution("L3", "with profile numbers that lack a decimal point, which the plugin misreads");
    public static final Notice DEPTH_ROUNDING = solution("L4", "with a fixed depth that the plugin rounds to whole km");
    public static final Notice REPEATED_PICKS =
            solution("L5", "with several P or several S picks at one station, which the plugin mixes up");
    public static final Notice SECOND_SEARCH =
            solution("L6", "with a clearly better fit from a second search, which the plugin does not make");
    public static final Notice NEAR_CUT_OFF =
            solution("L8", "with a distance cut-off below XNEAR, which the plugin ignores");
    public static final Notice SOUTHERN =
            solution("6", "with stations south of the equator, whose azimuths the plugin mirrors");
    public static final Notice ANTIMERIDIAN =
            solution("7", "with stations across the 180th meridian, where the plugin fails");
    public static final Notice NEW_YEAR =
            solution("8", "with picks after New Year, which make the plugin date the origin a year late");
    public static final Notice ELEVATION = solution("9", "with a station at an elevation that the plugin refuses");
    public static final Notice SLOW_LAYER = solution("10", "beneath a faster layer, where the plugin gives NaN");
    public static final Notice LARGE_EVENT = solution("11", "with more stations or readings than the plugin takes");
    public static final Notice FAILED_RUN =
            solution("12", "with a failed run from one trial depth, which makes the plugin fail");
    public static final Notice MISSING_STATION =
            solution("13", "with a station missing from the inventory, which makes the plugin fail");
    public static final Notice MEDIAN_DISTANCE =
            report("14", "with a median distance in degrees, which the plugin gives in km");
    public static final Notice STATION_COUNTS =
            report("15", "with a station that has no used pick, which the plugin counts as used");
    public static final Notice ASTERISKS =
            report("16", "with a value too large for Hypo71 to print, which the plugin reads as 0");
    public static final Notice POLARITY =
            report("17", "with the polarity of a P that has no S, which the plugin drops");
    public static final Notice DEAD_ENGINE =
            solution("18", "with a crash of the engine, after which the plugin reads an old print file");
    public static final Notice ALIASES =
            report("19", "with a station code that needs an alias in the deck, which the plugin picks at random");
    public static final Notice TRIAL_HEMISPHERE =
            solution("20", "with a trial epicentre that the plugin mirrors into another hemisphere");

    private Notices() {}

    private static Notice solution(String code, String description) {
        return new Notice(code, description, true);
    }

    private static Notice report(String code, String description) {
        return new Notice(code, description, false);
    }
}
