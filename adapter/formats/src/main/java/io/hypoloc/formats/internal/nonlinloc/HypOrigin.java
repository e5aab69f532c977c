package io.hypoloc.formats.internal.nonlinloc;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.StatedOrigin;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Covariance;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines of a .hyp file that state an event's origin. A value is found by the word before it, and all lengths are km. */
final class HypOrigin {
    private static final Set<String> KEYS = Set.of(
            "PUBLIC_ID",
            "GEOGRAPHIC",
            "TRANSFORM",
            "QUALITY",
            "STATISTICS",
            "QML_ORIGINQUALITY",
            "QML_ORIGINUNCERTAINTY");
    private static final double ELLIPSE_PCT = 68;

    /** The root of chi-square at that level, for two dimensions, as NonLinLoc rounds it. */
    private static final double ELLIPSE_SCALE = Math.sqrt(2.30);

    private final String status;
    private final String place;
    private final Map<String, TextFile.Line> lines = new HashMap<>();
    private final Map<String, Words> fields = new HashMap<>();

    HypOrigin(String status, String place) {
        this.status = status;
        this.place = place;
    }

    /** False for a line that says nothing of the origin. {@code key} is its first word, in upper case. */
    boolean add(String key, TextFile.Line line) {
        if (KEYS.contains(key)) {
            lines.put(key, line);
            fields.put(key, new Words(line.text()));
        }
        return KEYS.contains(key);
    }

    String place() {
        return place;
    }

    /** Empty if there is none. */
    String id() {
        TextFile.Line line = lines.get("PUBLIC_ID");
        String id = line == null
                ? ""
                : line.text().strip().substring("PUBLIC_ID".length()).strip();
        return id.equalsIgnoreCase("None") ? "" : id;
    }

    /** It has no origin, whatever its lines hold. */
    boolean isAborted() {
        return !status.equals("LOCATED") && !status.equals("REJECTED");
    }

    /** Of a distance as the file gives it. */
    double degrees(double distance) {
        return transformIs("GLOBAL") ? distance : distance / Geodesy.KM_PER_DEG;
    }

    /** Without an origin the event still has its picks, and can be located from them. */
    void addTo(PlainCatalog.Draft event, PlainCatalog catalog) {
        TextFile.Line geographic = lines.get("GEOGRAPHIC");
        if (isAborted() || geographic == null || transformIs("NONE")) {
            catalog.log()
                    .warn(
                            "events without an origin",
                            place + ": the event has no origin, since "
                                    + (isAborted()
                                            ? "its status is " + status
                                            : geographic == null
                                                    ? "it has no GEOGRAPHIC line"
                                                    : "TRANSFORM NONE gives km on a grid, not latitude and longitude"));
            return;
        }
        try {
            event.origin(
                    new StatedOrigin(position(words("GEOGRAPHIC")))
                            .errors(errors(catalog.unread()))
                            .fit(quality(), size("QUALITY", "Nphs"))
                            .method("NonLinLoc")
                            .rejectedIf(status.equals("REJECTED"))
                            .origin(),
                    null);
        } catch (IllegalArgumentException e) {
            catalog.leaveOut("origin", geographic.place(), e);
            return;
        }
        addMagnitude("Mamp", "ML", event);
        addMagnitude("Mdur", "Md", event);
    }

    /** Its value is followed by the number of its readings. */
    private void addMagnitude(String name, String type, PlainCatalog.Draft event) {
        Words words = words("QUALITY");
        int at = after(words, name);
        if (words.isNumber(at) && words.isNumber(at + 1) && words.number(at + 1, name) > 0) {
            event.magnitude(type, words.number(at, name));
        }
    }

    private static Position position(Words words) {
        int at = after(words, "OT");
        Instant time = Timestamps.of(
                words.whole(at, "the year", 1000, 9999),
                words.whole(at + 1, "the month", 1, 12),
                words.whole(at + 2, "the day", 1, 31),
                60 * words.whole(at + 3, "the hour", -24, 48) + words.whole(at + 4, "the minute", -60, 120),
                words.number(at + 5, "the second"));
        return new Position(
                time,
                words.number(after(words, "Lat"), "Lat"),
                words.number(after(words, "Long"), "Long"),
                words.number(after(words, "Depth"), "Depth"));
    }

    private Origin.Quality quality() {
        Double nearest = size("QML_ORIGINQUALITY", "minDist");
        Double median = size("QML_ORIGINQUALITY", "medDist");
        Double farthest = size("QML_ORIGINQUALITY", "maxDist");
        return new Origin.Quality(
                size("QUALITY", "RMS"),
                size("QUALITY", "Gap"),
                size("QML_ORIGINQUALITY", "secAzGap"),
                nearest == null || median == null || farthest == null
                        ? null
                        : new Origin.Distances(degrees(nearest), degrees(median), degrees(farthest)),
                count("assocStaCt"),
                count("usedStaCt"),
                count("depthPhCt"),
                null);
    }

    private int count(String name) {
        return requireNonNullElse(size("QML_ORIGINQUALITY", name), 0.0).intValue();
    }

    /** Standard errors from the variances, and the 68 % ellipse. */
    private OriginErrors errors(Losses unread) {
        boolean isRotated = requireNonNullElse(value("TRANSFORM", "RotCW"), 0.0) != 0;
        unread.dropIf(isRotated, "errors of latitude and longitude on a rotated grid");
        Double eastKm2 = isRotated ? null : size("STATISTICS", "CovXX");
        Double northKm2 = isRotated ? null : size("STATISTICS", "YY");
        Double mixedKm2 = value("STATISTICS", "XY");
        Uncertainty.Region ellipse = OriginErrors.ellipse(
                size("QML_ORIGINUNCERTAINTY", "maxHorUnc"),
                size("QML_ORIGINUNCERTAINTY", "minHorUnc"),
                size("QML_ORIGINUNCERTAINTY", "azMaxHorUnc"),
                ELLIPSE_PCT);
        if (ellipse == null && eastKm2 != null && northKm2 != null && mixedKm2 != null) {
            // Old files lack the line.
            Covariance.Ellipse axes =
                    Covariance.ellipse(new double[][] {{eastKm2, mixedKm2}, {mixedKm2, northKm2}}, ELLIPSE_SCALE);
            ellipse = OriginErrors.ellipse(axes.majorKm(), axes.minorKm(), axes.azimuthDeg(), ELLIPSE_PCT);
        }
        return new OriginErrors(
                OriginErrors.Margin.NONE,
                standard(northKm2),
                standard(eastKm2),
                standard(size("STATISTICS", "ZZ")),
                ellipse);
    }

    private static OriginErrors.Margin standard(@Nullable Double varianceKm2) {
        return new OriginErrors.Margin(varianceKm2 == null ? null : Math.sqrt(varianceKm2), null);
    }

    private boolean transformIs(String name) {
        return words("TRANSFORM").get(1).equalsIgnoreCase(name);
    }

    /** A value that cannot be negative, so that -1 is "unknown". */
    private @Nullable Double size(String key, String name) {
        Double value = value(key, name);
        return value == null || value < 0 ? null : value;
    }

    private @Nullable Double value(String key, String name) {
        Words words = words(key);
        int at = after(words, name);
        return words.isNumber(at) ? words.number(at, name) : null;
    }

    private Words words(String key) {
        return fields.computeIfAbsent(key, absent -> new Words(""));
    }

    /** Past the end if the name is missing. */
    private static int after(Words words, String name) {
        int at = 0;
        while (at < words.size() && !words.get(at).equalsIgnoreCase(name)) {
            at++;
        }
        return at + 1;
    }
}
