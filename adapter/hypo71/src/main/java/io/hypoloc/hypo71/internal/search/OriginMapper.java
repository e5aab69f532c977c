package io.hypoloc.hypo71.internal.search;

import static java.util.Objects.requireNonNull;

import io.hypoloc.hypo71.internal.deck.DeckEvent;
import io.hypoloc.hypo71.internal.deck.EventCards;
import io.hypoloc.hypo71.internal.deck.Notices;
import io.hypoloc.hypo71.internal.deck.Onset;
import io.hypoloc.hypo71.internal.deck.PhaseCard;
import io.hypoloc.hypo71.internal.print.Printed;
import io.hypoloc.hypo71.internal.print.StationLine;
import io.hypoloc.hypo71.internal.print.Summary;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.uncertainty.ConfidenceRegions;
import io.hypoloc.hypo71.internal.uncertainty.DepthMarks;
import io.hypoloc.hypo71.internal.uncertainty.Rays;
import io.hypoloc.model.Arrival;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Notice;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Covariance;
import io.hypoloc.model.internal.Coverage;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.IgnoredProbabilities;
import io.hypoloc.model.internal.LinearFit;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.card.CardName;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** From a printed solution to an origin. */
final class OriginMapper {
    private final Profile profile;
    private final boolean classicEngine;
    private final ConfidenceRegions regions;

    OriginMapper(Profile profile, boolean classicEngine) {
        this.profile = profile;
        this.classicEngine = classicEngine;
        regions = new ConfidenceRegions(profile.confidencePct());
    }

    Origin origin(DeckEvent event, RunResult.Solved solved, boolean depthFixed, List<DepthSearch.Trial> trials) {
        Summary summary = solved.printed().summary();
        Hypocenter at = solved.hypocenter();
        List<StationLine> lines =
                StationLine.withLostWeights(linesInCardOrder(event, solved.printed()), summary.usedReadings());
        Double gapDeg = summary.gapDeg();
        String grade = summary.quality();
        if (classicEngine) {
            List<StationLine> mended = ClassicAzimuths.mend(event.cards().cards(), lines, at);
            if (!mended.equals(lines)) {
                gapDeg = ClassicAzimuths.gapDeg(mended, gapDeg);
                grade = gapDeg.equals(summary.gapDeg())
                        ? grade
                        : ClassicAzimuths.quality(solved.printed(), gapDeg, at.depthKm());
                lines = mended;
            }
        }
        // ERH is the root of the sum of the two horizontal variances, which are not printed apart.
        Double erhKm = summary.erhKm();
        Double horizontalKm = erhKm == null ? null : erhKm / Math.sqrt(2);
        List<Arrival> arrivals = arrivals(event.cards(), lines, at);
        Coverage coverage = new Coverage(arrivals, true);
        // A station exactly at the epicentre has azimuth 999, which the engine lets into the gap.
        gapDeg = gapDeg != null && gapDeg > 360 ? null : gapDeg;
        LinearFit fit = Rays.fit(profile, at.depthKm(), depthFixed, arrivals);
        Uncertainty.Region region =
                fit == null ? null : regions.of(fit, Appraisal.precisions(profile, event.cards(), fit), depthFixed);
        return new Origin(
                at,
                new Uncertainty(null, horizontalKm, horizontalKm, summary.erzKm(), null, null, region),
                depthFixed ? Set.of(Origin.Fixed.DEPTH) : Set.of(),
                profile.method(),
                new Origin.Quality(
                        summary.rmsS(),
                        gapDeg,
                        Appraisal.secondaryGapDeg(arrivals, gapDeg),
                        distances(lines),
                        coverage.stations(false),
                        coverage.stations(true),
                        0,
                        grade,
                        Appraisal.unweightedRmsS(arrivals)),
                Origin.Remarks.NONE,
                withTrueAngles(arrivals, at.depthKm()),
                trials.isEmpty()
                        ? DepthSearch.NONE
                        : DepthMarks.of(profile, trials, at.depthKm(), summary.rmsS(), fit, depthReachKm(region, fit)),
                Appraisal.doubts(at, arrivals));
    }

    /** How far the 90 % ellipsoid reaches up and down, whatever the profile's level; 0 without an ellipsoid. */
    private double depthReachKm(Uncertainty.@Nullable Region region, @Nullable LinearFit fit) {
        Uncertainty.Ellipsoid ellipsoid = region == null ? null : region.ellipsoid();
        return ellipsoid == null || fit == null
                ? 0
                : Covariance.halfHeightKm(ellipsoid) * regions.toNinetyPercent(fit.freedom());
    }

    private List<Arrival> withTrueAngles(List<Arrival> printed, double depthKm) {
        List<Arrival> arrivals = new ArrayList<>(printed);
        arrivals.replaceAll(arrival -> {
            Double printedDeg = arrival.takeOffDeg();
            Station station = arrival.observation().station();
            return printedDeg == null || station == null
                    ? arrival
                    : new Arrival(
                            arrival.observation(),
                            arrival.exclusion(),
                            arrival.weight(),
                            arrival.distanceDeg(),
                            arrival.azimuthDeg(),
                            Rays.trueTakeOffDeg(profile, depthKm, station, printedDeg),
                            arrival.residualS(),
                            arrival.solverWeight(),
                            arrival.delayS(),
                            arrival.zeroWeightReason(),
                            null);
        });
        return arrivals;
    }

    private static List<StationLine> linesInCardOrder(DeckEvent event, Printed.Solved printed) {
        Map<String, StationLine> byName = new HashMap<>();
        printed.table().forEach(line -> byName.put(line.station(), line));
        List<StationLine> lines = new ArrayList<>(byName.size());
        event.cards()
                .cards()
                .forEach(card ->
                        lines.add(requireNonNull(byName.get(event.aliases().of(card.station())))));
        return lines;
    }

    private static Origin.@Nullable Distances distances(List<StationLine> lines) {
        double[] degrees = new double[lines.size()];
        int count = 0;
        for (StationLine line : lines) {
            Double km = line.distanceKm();
            if (km != null) {
                degrees[count++] = km / Geodesy.KM_PER_DEG;
            }
        }
        Arrays.sort(degrees, 0, count);
        return count == 0 ? null : new Origin.Distances(degrees[0], degrees[count / 2], degrees[count - 1]);
    }

    private List<Arrival> arrivals(EventCards event, List<StationLine> lines, Hypocenter at) {
        List<Observation> observations = event.request().observations();
        @Nullable Arrival[] onCards = new Arrival[observations.size()];
        for (int i = 0; i < lines.size(); i++) {
            StationLine line = lines.get(i);
            Onset p = event.cards().get(i).p();
            Onset s = event.cards().get(i).s();
            SensorId sensor = event.cards().get(i).station().id();
            if (p != null) {
                onCards[p.observation()] =
                        arrival(event, p, Wave.P, line, profile.delays().delayS(sensor));
            }
            if (s != null) {
                Double delayS = profile.delays().delayS(sensor, Wave.S, profile.vpVs());
                delayS = delayS == null ? null : Math.rint(delayS * 1000) / 1000;
                onCards[s.observation()] = arrival(event, s, Wave.S, line, delayS);
            }
        }
        List<Arrival> arrivals = new ArrayList<>(onCards.length);
        for (int i = 0; i < onCards.length; i++) {
            Arrival arrival = onCards[i];
            arrivals.add(arrival != null ? arrival : withoutCard(observations.get(i), event.exclusion(i), at));
        }
        return arrivals;
    }

    private Arrival arrival(EventCards event, Onset onset, Wave wave, StationLine line, @Nullable Double delayS) {
        int observation = onset.observation();
        Double weight = wave == Wave.P ? line.pWeight() : line.sWeight();
        boolean isWeightless = event.exclusion(observation) == null && weight != null && weight == 0;
        Double km = line.distanceKm();
        Double azimuthDeg = line.azimuthDeg();
        return new Arrival(
                event.request().observations().get(observation),
                event.exclusion(observation),
                event.exclusion(observation) == null ? 1 : 0,
                km == null ? null : km / Geodesy.KM_PER_DEG,
                azimuthDeg != null && azimuthDeg > 360 ? null : azimuthDeg,
                line.takeOffDeg(),
                wave == Wave.P ? line.pResidualS() : line.sResidualS(),
                weight,
                delayS,
                isWeightless ? Appraisal.zeroWeightReason(profile, event, onset, wave, km) : null,
                null);
    }

    /** The engine never saw this pick, but where its station lies is known, to the precision of the others. */
    private static Arrival withoutCard(Observation observation, @Nullable String exclusion, Hypocenter at) {
        Station station = observation.station();
        if (station == null) {
            return new Arrival(observation, exclusion, 0, null, null, null, null, 0.0);
        }
        Geodesy.Course course = Geodesy.course(at, station);
        return new Arrival(
                observation,
                exclusion,
                0,
                Math.rint(course.distanceKm() * 10) / 10 / Geodesy.KM_PER_DEG,
                Math.rint(course.azimuthDeg()),
                null,
                null,
                0.0);
    }

    /** Adds the differences from the plugin that only a solution reveals. */
    void addNotices(EventCards event, Summary summary, Origin origin, Set<Notice> notices) {
        Hypocenter at = origin.hypocenter();
        Instant nextYear = LocalDate.ofInstant(at.time(), ZoneOffset.UTC)
                .withDayOfYear(1)
                .plusYears(1)
                .atStartOfDay()
                .toInstant(ZoneOffset.UTC);
        notices.addAll(IgnoredProbabilities.notices(origin, List.of()));
        for (PhaseCard card : event.cards()) {
            Onset p = card.p();
            Onset latest = requireNonNull(card.s() != null ? card.s() : p);
            profile.delays().addNotice(card.station().id(), notices);
            note(notices, Notices.SOUTHERN, card.station().latitudeDeg() < 0);
            note(notices, Notices.ANTIMERIDIAN, Math.abs(card.station().longitudeDeg() - at.longitudeDeg()) > 180);
            note(notices, Notices.NEW_YEAR, !latest.pick().time().isBefore(nextYear));
            note(
                    notices,
                    Notices.POLARITY,
                    p != null && card.s() == null && p.pick().polarity() != Pick.Polarity.UNKNOWN);
            note(
                    notices,
                    Notices.ALIASES,
                    !CardName.isUsable(card.station().id().station()));
            note(notices, Notices.STATION_COUNTS, !latest.used() && (p == null || !p.used()));
        }
        note(notices, Notices.SLOW_LAYER, isBeneathFasterLayer(at.depthKm()));
        note(notices, Notices.ASTERISKS, summary.errorOverflowed() || summary.rmsS() == null);
        notices.add(Notices.MEDIAN_DISTANCE);
    }

    private static void note(Set<Notice> notices, Notice notice, boolean applies) {
        if (applies) {
            notices.add(notice);
        }
    }

    private boolean isBeneathFasterLayer(double depthKm) {
        double fastestKmS = 0;
        double ownKmS = 0;
        for (Profile.Layer layer : profile.layers()) {
            if (layer.topKm() <= depthKm) {
                ownKmS = layer.speedKmS();
                fastestKmS = Math.max(fastestKmS, ownKmS);
            }
        }
        return ownKmS < fastestKmS;
    }
}
