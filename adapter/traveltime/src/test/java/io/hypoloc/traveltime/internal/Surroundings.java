package io.hypoloc.traveltime.internal;

import io.hypoloc.model.InputException;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.traveltime.BackEnd;
import io.hypoloc.traveltime.LayeredCrust;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a back end finds around it in a test. */
record Surroundings(Map<String, String> keys, List<String> warnings) implements BackEnd.Context {
    static Surroundings of(Map<String, String> keys) {
        return new Surroundings(keys, new ArrayList<>());
    }

    static Surroundings withTables(Path folder) {
        return of(Map.of("SEISCOMP_LOCSAT_TABLE_DIR", folder.toString()));
    }

    static Station station(double latitudeDeg, double longitudeDeg, double elevationM) {
        return new Station(new SensorId("XX", "S", ""), latitudeDeg, longitudeDeg, elevationM);
    }

    @Override
    public Optional<String> setting(String key) {
        return Optional.ofNullable(keys.get(key));
    }

    @Override
    public Optional<String> environment(String variable) {
        return setting(variable);
    }

    @Override
    public LayeredCrust crust(String profile) {
        throw new InputException("no profile " + profile);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
