package io.hypoloc.report.internal;

/** What a report can know of an event. The page's kinds.js chooses the columns of each kind's table. Rare ones come last, where they take no room. */
public enum Column {
    ID("Event", 0),
    TIME("Origin time, UTC", 0),
    LATITUDE("Latitude", 4),
    LONGITUDE("Longitude", 4),
    DEPTH("Depth, km", 2),
    DEPTH_ERROR("Depth error, km", 2),
    MAGNITUDE("Magnitude", 2),
    MAGNITUDE_TYPE("Magnitude type", 0),
    RMS("RMS, s", 3),
    UNWEIGHTED_RMS("Unweighted RMS, s", 3),
    GAP("Gap, °", 0),
    SECONDARY_GAP("2nd gap, °", 0),
    PHASES("Phases", 0),
    MAJOR("Major, km", 2),
    MINOR("Minor, km", 2),
    AZIMUTH("Major az., °", 0),
    LEVEL("Confidence, %", 1),
    GRADE("Quality", 0),
    FROM_LATITUDE("Former latitude", 4),
    FROM_LONGITUDE("Former longitude", 4),
    SHIFT("Shift, km", 3),
    SHIFT_AZIMUTH("Shift az., °", 0),
    DEPTH_SHIFT("Δ depth, km", 3),
    STATUS("Status", 0),
    DEPTH_MARKS("Depth unresolved", 0),
    DOUBTS("Doubts", 0),
    FROM_DEPTH("Former depth, km", 2),
    TIME_SHIFT("Δ time, s", 3),
    RMS_SHIFT("Δ RMS, s", 3);

    private final String title;
    private final int decimals;

    Column(String title, int decimals) {
        this.title = title;
        this.decimals = decimals;
    }

    String title() {
        return title;
    }

    int decimals() {
        return decimals;
    }
}
