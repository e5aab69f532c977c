package io.hypoloc.robust.internal;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.Station;
import io.hypoloc.traveltime.internal.curve.CurveModel;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The tables of a layered crust: a coarse and a fine one per wave and level of elevation, however many stations there are. When they outgrow their
 * memory all are dropped. That changes no result, since a table's numbers depend on nothing but the crust.
 */
final class TimeTables {
    static final long USUAL_BYTES = 128L << 20;

    /** What rounding an elevation costs is corrected per event; see {@link TrialTimes#anchorAt}. */
    private static final double LEVEL_M = 100;

    private final CurveModel model;
    private final long mostBytes;
    private final Map<Integer, TimeTable> tables = new ConcurrentHashMap<>();
    private final AtomicLong bytes = new AtomicLong();

    TimeTables(CurveModel model, long mostBytes) {
        this.model = model;
        this.mostBytes = mostBytes;
    }

    /** A whole km, so that layer tops at round depths fall on rows. */
    double topKm() {
        return Math.floor(model.minDepthKm());
    }

    long bytes() {
        return bytes.get();
    }

    TimeTable of(Station station, boolean isS, TimeTable.Spacing spacing) {
        if (bytes.get() > mostBytes) {
            bytes.set(0);
            tables.clear();
        }
        int level = (int) Math.round(station.elevationM() / LEVEL_M);
        return tables.computeIfAbsent(
                4 * level + (isS ? 2 : 0) + (spacing == TimeTable.Spacing.FINE ? 1 : 0),
                key -> new TimeTable(
                        requireNonNull(model.curve(isS ? "S" : "P", new Station(station.id(), 0, 0, level * LEVEL_M))),
                        spacing,
                        new DepthRange(topKm(), model.maxDepthKm()),
                        bytes));
    }
}
