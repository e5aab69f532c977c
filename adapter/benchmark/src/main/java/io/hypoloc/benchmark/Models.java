package io.hypoloc.benchmark;

import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.traveltime.BackEnd;
import io.hypoloc.traveltime.LayeredCrust;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.BackEnds;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The travel-time models and settings of the measurements. */
final class Models implements BackEnd.Context {
    static final double LATITUDE_DEG = 46.8;
    static final double LONGITUDE_DEG = 8.2;

    private static final Map<String, String> UNIFORM = Map.of(
            "origin",
            LATITUDE_DEG + "," + LONGITUDE_DEG,
            "radius",
            "150",
            "minDepth",
            "-4",
            "maxDepth",
            "60",
            "P-velocity",
            "5.8",
            "S-velocity",
            "3.36");
    private static final List<Integer> TABLE_DEPTHS_KM = List.of(0, 5, 15, 30, 40, 50, 75, 100);
    private static final int TABLE_DEGREES = 30;

    private @Nullable Path tables;

    private Models() {}

    /** {@code name} is BACKEND/MODEL. LOCSAT's tables are not shipped, so ones of their form are computed. */
    static TravelTimes open(String name) {
        String backEnd = name.substring(0, name.indexOf('/'));
        String model = name.substring(name.indexOf('/') + 1);
        Models context = new Models();
        if (!backEnd.equals("LOCSAT")) {
            return BackEnds.open(backEnd, model, context);
        }
        try {
            Path folder = Files.createTempDirectory("tables");
            context.tables = folder;
            TravelTimes exact = open("libtau/" + model);
            Path p = Files.writeString(folder.resolve(model + ".P"), table(exact, "P"));
            Path s = Files.writeString(folder.resolve(model + ".S"), table(exact, "S"));
            TravelTimes tabulated = BackEnds.open(backEnd, model, context);
            for (Path path : List.of(p, s, folder)) {
                Files.delete(path);
            }
            return tabulated;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From words such as "confLevel=0.9". */
    static List<Setting> settings(String words) {
        return Arrays.stream(words.split(" "))
                .map(word -> word.split("=", 2))
                .map(pair -> new Setting(pair[0], List.of(pair[1]), "the benchmark", null))
                .toList();
    }

    private static String table(TravelTimes exact, String phase) {
        StringBuilder text = new StringBuilder("computed\n" + TABLE_DEPTHS_KM.size() + "\n");
        TABLE_DEPTHS_KM.forEach(km -> text.append(km).append('\n'));
        text.append(TABLE_DEGREES + 1).append('\n');
        IntStream.rangeClosed(0, TABLE_DEGREES).forEach(deg -> text.append(deg).append('\n'));
        for (int km : TABLE_DEPTHS_KM) {
            text.append("#\n");
            for (int deg = 0; deg <= TABLE_DEGREES; deg++) {
                Station station = new Station(new SensorId("", "", ""), 0, deg, 0);
                text.append(exact.ray(phase, 0, 0, km, station, false)
                                .orElseThrow()
                                .timeS())
                        .append('\n');
            }
        }
        return text.toString();
    }

    @Override
    public Optional<String> setting(String key) {
        return Optional.ofNullable(UNIFORM.get(key.substring(key.lastIndexOf('.') + 1)));
    }

    @Override
    public Optional<String> environment(String variable) {
        return Optional.ofNullable(tables).map(Path::toString);
    }

    @Override
    public LayeredCrust crust(String profile) {
        return new LayeredCrust(List.of(3.5, 6.0, 7.0, 8.0), List.of(0.0, 3.0, 15.0, 30.0), 1.76, -2);
    }

    @Override
    public void warn(String message) {
        throw new IllegalStateException(message);
    }
}
