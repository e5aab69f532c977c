package io.hypoloc.hypo71.internal.print;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.card.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of the station table. A value is absent where the file has blanks or asterisks.
 *
 * @param text the whole line, from which {@link PrintedCard} reads what a location does not need
 */
public record StationLine(
        String station,
        @Nullable Double distanceKm,
        @Nullable Double azimuthDeg,
        @Nullable Double takeOffDeg,
        @Nullable Double pResidualS,
        @Nullable Double pWeight,
        @Nullable Double sResidualS,
        @Nullable Double sWeight,
        String remark,
        String text) {

    private static final Field STATION = new Field("station", 2, 5);
    private static final Field DISTANCE = new Field("DIST", 6, 11);
    private static final Field AZIMUTH = new Field("AZM", 12, 15);
    private static final Field TAKE_OFF = new Field("AIN", 16, 19);
    private static final Field P_RESIDUAL = new Field("P-RES", 54, 59);
    private static final Field P_WEIGHT = new Field("P-WT", 62, 65);
    private static final Field REMARK = new Field("RMK", 87, 89);
    private static final Field S_RESIDUAL = new Field("S-RES", 116, 121);
    private static final Field S_WEIGHT = new Field("S-WT", 124, 127);

    /** Whatever follows a table starts with an empty line, a page mark or five asterisks. */
    static boolean isOne(String line) {
        return line.length() >= P_WEIGHT.last()
                && line.charAt(0) == ' '
                && !line.startsWith(" ***** ")
                && !STATION.cut(line).isEmpty();
    }

    static StationLine parse(String line) {
        return new StationLine(
                STATION.cut(line),
                DISTANCE.read(line),
                AZIMUTH.read(line),
                TAKE_OFF.read(line),
                P_RESIDUAL.read(line),
                P_WEIGHT.read(line),
                S_RESIDUAL.read(line),
                S_WEIGHT.read(line),
                REMARK.cut(line),
                line);
    }

    public StationLine withAzimuthDeg(double degrees) {
        return new StationLine(
                station, distanceKm, degrees, takeOffDeg, pResidualS, pWeight, sResidualS, sWeight, remark, text);
    }

    /**
     * A P weight of 10 or more, which a lone station can get from KAZ, prints as asterisks. The weights add up to the
     * number of readings that have one, so what the others leave is shared among those lines.
     */
    public static List<StationLine> withLostWeights(List<StationLine> lines, @Nullable Double usedReadings) {
        int lost = 0;
        double printed = 0;
        for (StationLine line : lines) {
            lost += line.pWeight == null ? 1 : 0;
            printed += requireNonNullElse(line.pWeight, 0.0) + requireNonNullElse(line.sWeight, 0.0);
        }
        if (lost == 0) {
            return lines;
        }
        double weight = Math.max(10, Math.rint(10 * (requireNonNullElse(usedReadings, 0.0) - printed) / lost) / 10);
        return lines.stream()
                .map(line -> line.pWeight == null ? line.withPWeight(weight) : line)
                .toList();
    }

    private StationLine withPWeight(double weight) {
        return new StationLine(
                station, distanceKm, azimuthDeg, takeOffDeg, pResidualS, weight, sResidualS, sWeight, remark, text);
    }

    public boolean hasWeight() {
        return (pWeight != null && pWeight > 0) || (sWeight != null && sWeight > 0);
    }
}
