package io.hypoloc.hypo71.internal.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.hypo71.internal.deck.PhaseCard;
import io.hypoloc.hypo71.internal.print.Printed;
import io.hypoloc.hypo71.internal.print.StationLine;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.internal.Geodesy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Mends what the classic program prints for southern stations (mirrored) and across 0 degrees (negative). */
final class ClassicAzimuths {
    private ClassicAzimuths() {}

    /** The line of each card. An engine without these faults gets its lines back unchanged. */
    static List<StationLine> mend(List<PhaseCard> cards, List<StationLine> lines, Hypocenter at) {
        // One engine mirrors all southern stations or none, so they vote; a station near the epicentre could mislead.
        double evidenceDeg = 0;
        for (int i = 0; i < cards.size(); i++) {
            Double printed = lines.get(i).azimuthDeg();
            if (printed != null && cards.get(i).station().latitudeDeg() < 0) {
                double trueDeg = Geodesy.course(at, cards.get(i).station()).azimuthDeg();
                evidenceDeg += Math.abs(Geodesy.wrapDeg(printed - trueDeg))
                        - Math.abs(Geodesy.wrapDeg(180 - printed - trueDeg));
            }
        }
        List<StationLine> mended = new ArrayList<>();
        for (int i = 0; i < cards.size(); i++) {
            StationLine line = lines.get(i);
            Double printed = line.azimuthDeg();
            if (printed == null || printed > 360) {
                mended.add(line);
                continue;
            }
            // It rounds by adding a half and cutting toward zero, which leaves a negative angle one too high.
            double azimuthDeg = printed < 0 ? printed + 359 : printed;
            boolean mirrored = evidenceDeg > 0 && cards.get(i).station().latitudeDeg() < 0;
            mended.add(line.withAzimuthDeg(mirrored ? (540 - azimuthDeg) % 360 : azimuthDeg));
        }
        return mended;
    }

    /** The printed gap if it agrees with the mended azimuths, since it is not made of rounded ones. */
    static double gapDeg(List<StationLine> lines, @Nullable Double printedDeg) {
        double gapDeg = Geodesy.gapDeg(lines.stream()
                .filter(line -> line.hasWeight() && line.azimuthDeg() != null)
                .mapToDouble(line -> requireNonNull(line.azimuthDeg()))
                .toArray());
        return printedDeg != null && Math.abs(gapDeg - printedDeg) <= 1 ? printedDeg : gapDeg;
    }

    /** The overall quality letter for another gap than the printed one. */
    static String quality(Printed.Solved solved, double gapDeg, double depthKm) {
        double nearestKm = requireNonNullElse(solved.summary().nearestKm(), Double.MAX_VALUE);
        int coverage = 4;
        if (requireNonNullElse(solved.summary().usedReadings(), Double.MAX_VALUE) >= 6) {
            coverage = gapDeg <= 180 && nearestKm <= 50 ? 3 : coverage;
            coverage = gapDeg <= 135 && nearestKm <= Math.max(2 * depthKm, 10) ? 2 : coverage;
            coverage = gapDeg <= 90 && nearestKm <= Math.max(depthKm, 5) ? 1 : coverage;
        }
        int fit = solved.fitClass().isEmpty() ? 4 : solved.fitClass().charAt(0) - 'A' + 1;
        return Character.toString('A' + (fit + coverage + 1) / 2 - 1);
    }
}
