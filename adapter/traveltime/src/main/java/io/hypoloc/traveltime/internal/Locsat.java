package io.hypoloc.traveltime.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.InputException;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Text;
import io.hypoloc.traveltime.BackEnd;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.Curve;
import io.hypoloc.traveltime.internal.curve.CurveModel;
import io.hypoloc.traveltime.internal.curve.TravelTimeResult;
import io.hypoloc.traveltime.internal.tau.TauTimes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** LOCSAT's tables, a text file per phase, from the user's SeisComP. */
final class Locsat extends CurveModel {
    private static final String FOLDER_VARIABLE = "SEISCOMP_LOCSAT_TABLE_DIR";
    private static final List<String> USUAL_PHASES = List.of(
            ("P Pb Pg Pn PP PcP PKP PKPab PKPbc PKPdf PKiKP PKIKP PKKP pP pPKPab pPKPbc pPKPdf S Sb Sg Sn SS ScP ScS SKP SKPdf SKKP SKS SKSac SKSdf"
                            + " sP sS sPKPab sPKPbc sPKPdf Lg Rg LQ LR Is It Iw")
                    .split(" "));
    /** Their files end in an underscore, for the sake of file systems that ignore case. */
    private static final Set<String> UNDERSCORED = Set.of("pP", "sS", "PKiKP");

    private static final double RADIUS_KM = 6371.00877;

    private final Map<String, LocsatTable> tables;

    private Locsat(Map<String, LocsatTable> tables) {
        this.tables = tables;
    }

    static TravelTimes open(String model, BackEnd.Context context) {
        Optional<Path> named = context.environment(FOLDER_VARIABLE).map(Path::of);
        Path folder = named.or(() ->
                        context.environment("SEISCOMP_ROOT").map(root -> Path.of(root, "share", "locsat", "tables")))
                .orElse(null);
        Map<String, LocsatTable> tables = folder == null ? Map.of() : read(folder, model);
        if (!tables.isEmpty()) {
            return new Locsat(tables);
        }
        String absence = folder == null
                ? "neither " + FOLDER_VARIABLE + " nor SEISCOMP_ROOT is set"
                : folder + " has no file " + model + ".P or the like";
        if (model.equals("iasp91")) {
            context.warn("no LOCSAT tables for iasp91 (" + absence
                    + "); using computed iasp91 times, which differ from the tables' by up to seconds within 1 degree");
            return TauTimes.open(model);
        }
        throw new InputException("unknown LOCSAT model " + Text.quote(model) + ": " + absence + "; available: "
                + String.join(", ", available(folder)));
    }

    private static Set<String> available(@Nullable Path folder) {
        Set<String> models = new TreeSet<>(Set.of("iasp91"));
        String[] files = folder == null ? null : folder.toFile().list((parent, name) -> name.endsWith(".P"));
        Arrays.stream(requireNonNullElse(files, new String[0]))
                .forEach(name -> models.add(name.substring(0, name.length() - 2)));
        return models;
    }

    private static Map<String, LocsatTable> read(Path folder, String model) {
        Path list = folder.resolve(model + ".ph");
        Map<String, LocsatTable> tables = new HashMap<>();
        for (String phase : Files.exists(list) ? List.of(text(list).strip().split("\\s+")) : USUAL_PHASES) {
            Path file = folder.resolve(model + "." + phase + (UNDERSCORED.contains(phase) ? "_" : ""));
            if (Files.isRegularFile(file)) {
                tables.put(phase, LocsatReader.read(file.toString(), text(file), phase));
            }
        }
        return tables;
    }

    private static String text(Path file) {
        try {
            if (Files.size(file) > Limits.SETTINGS_FILE_BYTES) {
                throw new InputException(file + ": a table is limited to " + Limits.SETTINGS_FILE_BYTES + " bytes");
            }
            return Text.decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(file + ": cannot read: " + Text.cause(e), e);
        }
    }

    @Override
    public double minDepthKm() {
        return 0;
    }

    @Override
    public double maxDepthKm() {
        return 800;
    }

    @Override
    public Metric metric() {
        return Metric.GEOCENTRIC;
    }

    @Override
    public @Nullable Curve curve(String phase, Station station) {
        return tables.get(phase);
    }

    @Override
    protected double takeOffDeg(String phase, TravelTimeResult result, double depthKm) {
        boolean flat = result.perDepthSKm == 0 && result.slownessSDeg == 0;
        return flat
                ? 0
                : 90
                        + Math.toDegrees(Math.atan2(
                                result.perDepthSKm, result.slownessSDeg / Math.toRadians(RADIUS_KM - depthKm)));
    }
}
