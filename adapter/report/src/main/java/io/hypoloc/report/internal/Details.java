package io.hypoloc.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.TrialText;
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
                                        .map(arrival ->
                                                row(arrival, origin.hypocenter().time()))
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

    private static List<@Nullable Object> row(Arrival arrival, Instant originTime) {
        Pick pick = arrival.observation().pick();
        Double distanceDeg = arrival.distanceDeg();
        return Json.row(
                pick == null ? arrival.observation().pickId() : Stations.nameOf(pick.sensor()),
                arrival.observation().phase(),
                Json.rounded(distanceDeg == null ? null : distanceDeg * Geodesy.KM_PER_DEG, 2),
                Json.rounded(arrival.azimuthDeg(), 0),
                Json.rounded(pick == null ? null : Durations.secondsBetween(originTime, pick.time()), 3),
                Json.rounded(arrival.residualS(), 3),
                Json.rounded(requireNonNullElse(arrival.solverWeight(), arrival.weight()), 2),
                arrival.used() ? arrival.zeroWeightReason() : arrival.exclusion());
    }

    private static List<@Nullable Object> row(DepthSearch.Trial trial) {
        DepthSearch.End end = trial.end();
        return end == null
                ? Json.row(trial.startKm(), null, null, null, null, TrialText.outcome(trial))
                : Json.row(
                        trial.startKm(),
                        end.depthKm(),
                        end.rmsS(),
                        end.erhKm(),
                        end.erzKm(),
                        trial.best() || trial.stage() != DepthSearch.Stage.TRIAL ? TrialText.outcome(trial) : null);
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
