package io.hypoloc.formats.internal.nordic;

import static io.hypoloc.formats.internal.nordic.HeaderColumns.COARSE;
import static io.hypoloc.formats.internal.nordic.HeaderColumns.UNBOUNDED;

import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Covariance;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the lines of types 1, H and E. What is unreadable throws IllegalArgumentException, which names the columns. */
final class OriginLine {
    /** Agencies that locate one event agree far better. */
    private static final double SAME_EVENT_S = 120;

    private OriginLine() {}

    /** The midnight from which the event's times count. */
    static Instant day(String line, Conventions conventions) {
        int year = HeaderColumns.YEAR.wholeValue(line);
        if (HeaderColumns.YEAR.isBlank(line) || (year > 99 && year < 1000)) {
            throw HeaderColumns.YEAR.refusal(line, "a year of four digits, or of two");
        }
        return Timestamps.of(
                year < 100 ? conventions.year(year) : year,
                HeaderColumns.MONTH.wholeValue(line),
                HeaderColumns.DAY.wholeValue(line),
                0,
                0);
    }

    static Instant time(String line, Field seconds, Conventions conventions) {
        int minutes = 60 * HeaderColumns.HOUR.wholeValue(line) + HeaderColumns.MINUTE.wholeValue(line);
        double statedS = seconds.value(line);
        if (statedS < 0 || statedS >= 1000) {
            throw seconds.refusal(line, "a number from 0 to about 60");
        }
        return Durations.plusSeconds(day(line, conventions), 60.0 * minutes + statedS);
    }

    /** False if a time is unreadable. */
    static boolean areCloseInTime(String one, String other) {
        try {
            return Math.abs(Durations.secondsBetween(
                            time(one, COARSE.seconds(), Conventions.USUAL),
                            time(other, COARSE.seconds(), Conventions.USUAL)))
                    <= SAME_EVENT_S;
        } catch (IllegalArgumentException unreadable) {
            return false;
        }
    }

    /** An H line that leaves a part blank has that of {@code coarse}. */
    static Position position(String line, HeaderColumns.Solution columns, Position coarse, Conventions conventions) {
        return new Position(
                columns.seconds().isBlank(line) && coarse.time() != null
                        ? coarse.time()
                        : time(line, columns.seconds(), conventions),
                orElse(columns.latitude().read(line), coarse.latitudeDeg()),
                orElse(columns.longitude().read(line), coarse.longitudeDeg()),
                orElse(columns.depth().read(line), coarse.depthKm()));
    }

    static @Nullable Double orElse(@Nullable Double value, @Nullable Double otherwise) {
        return value != null ? value : otherwise;
    }

    /** A mark counts only beside a value. */
    static Set<Origin.Fixed> fixed(String line, Position at) {
        return HeaderColumns.FIXED.entrySet().stream()
                .filter(mark -> mark.getValue().cut(line).equalsIgnoreCase("F"))
                .map(Map.Entry::getKey)
                .filter(part ->
                        part == Origin.Fixed.DEPTH ? at.depthKm() != null : part == Origin.Fixed.TIME || at.isPlaced())
                .collect(Collectors.toUnmodifiableSet());
    }

    static OriginErrors errors(String line) {
        Double northKm = error(HeaderColumns.LATITUDE_ERROR, line);
        Double eastKm = error(HeaderColumns.LONGITUDE_ERROR, line);
        Double covariance = HeaderColumns.COVARIANCE_XY.read(line);
        Uncertainty.Region region = null;
        if (northKm != null && eastKm != null && covariance != null && Math.abs(covariance) < northKm * eastKm) {
            Covariance.Ellipse ellipse = Covariance.ellipse(
                    new double[][] {{eastKm * eastKm, covariance}, {covariance, northKm * northKm}}, 1);
            region = new Uncertainty.Region(
                    null,
                    rounded(ellipse.minorKm()),
                    rounded(ellipse.majorKm()),
                    rounded(ellipse.azimuthDeg()),
                    null,
                    "uncertainty ellipse");
        }
        return new OriginErrors(
                new OriginErrors.Margin(error(HeaderColumns.TIME_ERROR, line), null),
                new OriginErrors.Margin(northKm, null),
                new OriginErrors.Margin(eastKm, null),
                new OriginErrors.Margin(error(HeaderColumns.DEPTH_ERROR, line), null),
                region);
    }

    /** SEISAN writes 0 where it found no error, which elsewhere would mean that the value was fixed. */
    private static @Nullable Double error(Field field, String line) {
        Double size = field.read(line);
        return size == null || size <= 0 || size >= UNBOUNDED ? null : size;
    }

    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }
}
