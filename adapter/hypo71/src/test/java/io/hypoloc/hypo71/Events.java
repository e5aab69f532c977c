package io.hypoloc.hypo71;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.formats.internal.csv.CsvSource;
import io.hypoloc.hypo71.internal.engine.BinaryEngine;
import io.hypoloc.hypo71.internal.engine.Engine;
import io.hypoloc.hypo71.internal.engine.ExecRunner;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.hypo71.internal.profile.Profiles.Precision;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.hypo71.internal.search.UserFiles;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.testkit.TestData;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Events with exact picks in a half-space, and the profile that locates them. */
final class Events {
    static final Instant NOON = Instant.parse("2024-03-01T12:00:10Z");
    static final Hypocenter TRUTH = new Hypocenter(NOON, 46, 7, 8);

    private Events() {}

    static Profile profile(boolean legacy, String... overrides) {
        Map<String, String> values = new HashMap<>(
                Map.of("CRUSTAL_VELOCITY_MODEL", "6.", "CRUSTAL_DEPTH_MODEL", "0.", "POS", "1.75", "ZTR", "5, 15"));
        for (String override : overrides) {
            values.put(override.split("=")[0], override.split("=")[1]);
        }
        return new Profiles(
                        new Settings(Map.of(), setting -> Path.of("nowhere")),
                        legacy ? Precision.PLUGIN : Precision.CARDS,
                        CsvSource::read)
                .load("default", values)
                .require(Log.SILENT);
    }

    static Hypo71Locator locator(Profile profile, Engine engine, Duration timeLimit) {
        return new Hypo71Locator(profile, engine, timeLimit, UserFiles.none(), Log.SILENT);
    }

    static Hypo71Locator locator(Profile profile) {
        return locator(
                profile,
                BinaryEngine.bundled(TestData.engine(), List.of(), new ExecRunner()),
                Hypo71Locator.DEFAULT_TIME_LIMIT);
    }

    /** A P and an S at each station of a spiral from 5 to 25 km around the source. */
    static List<Observation> around(Hypocenter source, String prefix, int stations) {
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < stations; i++) {
            double rangeDeg = (5 + 20.0 * i / stations) / 111;
            Station station = new Station(
                    new SensorId("XX", prefix + i, ""),
                    source.latitudeDeg() + rangeDeg * Math.cos(2.4 * i),
                    source.longitudeDeg()
                            + rangeDeg * Math.sin(2.4 * i) / Math.cos(Math.toRadians(source.latitudeDeg())),
                    10.0 * (i % 50));
            observations.add(observe(source, station, "P", 0));
            observations.add(observe(source, station, "S", 0));
        }
        return observations;
    }

    static Observation observe(Hypocenter source, Station station, String phase, double lateS) {
        double pS =
                Math.hypot(Geodesy.course(source, station).distanceKm(), source.depthKm() + station.elevationM() / 1000)
                        / 6;
        Instant time = source.time().plusMillis(Math.round(1000 * (pS * (phase.startsWith("S") ? 1.75 : 1) + lateS)));
        return new Observation(
                station.id() + "/" + phase + lateS,
                phase,
                new Pick(station.id(), "HHZ", time, Pick.TimeUncertainty.NONE, Pick.Polarity.UNKNOWN),
                station,
                null);
    }

    /** Events an hour apart. The one at {@code marked} alone has a station named BAD0. */
    static List<LocationRequest> sequence(int count, int marked) {
        return IntStream.range(0, count)
                .mapToObj(i -> new LocationRequest(
                        "e" + i,
                        around(
                                new Hypocenter(NOON.plusSeconds(3600L * i), 46 + 0.01 * i, 7, 5 + i % 7),
                                i == marked ? "BAD" : "S",
                                6)))
                .toList();
    }

    static Origin origin(Outcome outcome) {
        assertThat(outcome).isInstanceOf(Outcome.Located.class);
        return ((Outcome.Located) outcome).origin();
    }

    /** Cards round times to 0.01 s, which is 60 m of path, and cut positions to 18 m. */
    static void assertRecovers(Outcome outcome, Hypocenter truth) {
        Hypocenter found = origin(outcome).hypocenter();
        assertThat(Geodesy.course(found.latitudeDeg(), found.longitudeDeg(), truth.latitudeDeg(), truth.longitudeDeg())
                        .distanceKm())
                .isLessThan(0.1);
        assertThat(found.depthKm()).isCloseTo(truth.depthKm(), within(0.2));
        assertThat(Duration.between(truth.time(), found.time()).abs()).isLessThan(Duration.ofMillis(30));
    }
}
