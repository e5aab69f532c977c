package io.hypoloc.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Each event's arrivals and trial depths. They are most of a report, so the page unpacks only the parcel that is asked for. */
final class Details {
    static final int EVENTS_PER_PARCEL = 200;

    private final List<String> parcels = new ArrayList<>();
    private final List<Object> pending = new ArrayList<>();

    void add(@Nullable Origin origin) {
        pending.add(
                origin == null
                        ? List.of(List.of(), List.of())
                        : List.of(
                                origin.arrivals().stream()
                                        .map(arrival -> row(arrival, origin))
                                        .toList(),
                                origin.depthSearch().trials().stream()
                                        .map(Details::row)
                                        .toList()));
        if (pending.size() == EVENTS_PER_PARCEL) {
            pack();
        }
    }

    /** JSON, gzipped, in Base64. */
    List<String> parcels() {
        if (!pending.isEmpty()) {
            pack();
        }
        return parcels;
    }

    private static List<@Nullable Object> row(Arrival arrival, Origin origin) {
        Instant originTime = origin.hypocenter().time();
        Pick pick = arrival.observation().pick();
        Double distanceDeg = arrival.distanceDeg();
        return Json.trimmed(Json.row(
                pick == null ? arrival.observation().pickId() : Stations.nameOf(pick.sensor()),
                arrival.observation().phase(),
                Json.rounded(distanceDeg == null ? null : distanceDeg * Geodesy.KM_PER_DEG, 2),
                Json.rounded(arrival.azimuthDeg(), 0),
                Json.rounded(pick == null ? null : Durations.secondsBetween(originTime, pick.time()), 3),
                Json.rounded(arrival.residualS(), 3),
                Json.rounded(requireNonNullElse(arrival.solverWeight(), arrival.weight()), 2),
                arrival.used() ? arrival.zeroWeightReason() : arrival.exclusion(),
                isOutlier(arrival, origin) ? true : null,
                Json.rounded(arrival.delayS(), 3),
                Json.rounded(arrival.outlierProbability(), 2)));
    }

    /** By the locator's own judgement, or as one of the contradicting picks, which a doubt lists as "CX.PB01 S 4.2 s late". */
    private static boolean isOutlier(Arrival arrival, Origin origin) {
        Pick pick = arrival.observation().pick();
        if (requireNonNullElse(arrival.outlierProbability(), 0.0) > 0.5) {
            return true;
        }
        for (Doubt doubt : origin.doubts()) {
            if (pick != null
                    && doubt.kind().equals(Doubt.CONTRADICTING_PICKS)
                    && (", " + doubt.detail() + " ")
                            .contains(", " + Stations.nameOf(Stations.siteOf(pick)) + " "
                                    + arrival.observation().phase() + " ")) {
                return true;
            }
        }
        return false;
    }

    private static List<@Nullable Object> row(DepthSearch.Trial trial) {
        DepthSearch.End end = trial.end();
        return end == null
                ? Json.row(
                        trial.stage(),
                        trial.best(),
                        trial.startKm(),
                        null,
                        null,
                        null,
                        null,
                        requireNonNullElse(trial.failure(), "unknown"))
                : Json.row(
                        trial.stage(),
                        trial.best(),
                        trial.startKm(),
                        end.depthKm(),
                        end.rmsS(),
                        end.erhKm(),
                        end.erzKm());
    }

    private void pack() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(Json.of(pending).getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        parcels.add(Base64.getEncoder().encodeToString(bytes.toByteArray()));
        pending.clear();
    }
}
