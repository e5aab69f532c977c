package io.hypoloc.report.internal;

/** What a report can know of an event. The page shows the columns that have a title and any value. */
public enum Column {
    ID("Event", 0),
    TIME("Origin time, UTC", 0),
    LATITUDE("Latitude", 4),
    LONGITUDE("Longitude", 4),
    DEPTH("Depth, km", 2),
    DEPTH_ERROR("Depth error, km", 2),
    MAGNITUDE("Magnitude", 2),
    MAGNITUDE_TYPE("Type", 0),
    RMS("RMS, s", 3),
    GAP("Gap, °", 0),
    SECONDARY_GAP("2nd gap, °", 0),
    PHASES("Phases", 0),
    MAJOR("Major, km", 2),
    MINOR("Minor, km", 2),
    AZIMUTH("Azimuth, °", 0),
    SHIFT("Shift, km", 3),
    DEPTH_SHIFT("Δ depth, km", 3),
    TIME_SHIFT("Δ time, s", 3),
    RMS_SHIFT("Δ RMS, s", 3),
    GRADE("Quality", 0),
    STATUS("Status", 0),
    DEPTH_MARKS("Depth unresolved", 0),
    DOUBTS("Doubts", 0),
    LEVEL("", 1),
    UNWEIGHTED_RMS("", 3),
    FROM_LATITUDE("", 4),
    FROM_LONGITUDE("", 4),
    TRUE_LATITUDE("", 4),
    TRUE_LONGITUDE("", 4);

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
