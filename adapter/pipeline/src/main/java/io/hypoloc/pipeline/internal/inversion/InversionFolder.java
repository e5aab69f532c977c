package io.hypoloc.pipeline.internal.inversion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.WholeFile;
import io.hypoloc.formats.internal.velocity.ModelTable;
import io.hypoloc.hypo71.internal.profile.Key;
import io.hypoloc.hypo71.internal.profile.ProfileText;
import io.hypoloc.inversion.internal.DelayRows;
import io.hypoloc.inversion.internal.Inversion;
import io.hypoloc.inversion.internal.LayerRows;
import io.hypoloc.inversion.internal.SearchSettings;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.pipeline.internal.locators.StartModel;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Session;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files of an inversion. All are opened before the work starts, so that a folder that cannot be written shows at once. */
final class InversionFolder implements Closeable {
    private static final String MODEL = "model.txt";
    private static final String DELAYS = "delays.csv";
    private static final String PROFILE = "profile.conf";
    private static final String HYPO71_DELAYS = "hypo71-delays.csv";
    private static final String LAYERS = "layers.csv";
    private static final List<String> NAMES = List.of(MODEL, DELAYS, PROFILE, HYPO71_DELAYS, LAYERS);

    private final Path folder;
    private final boolean isNew;
    private final Map<String, Destination> files = new HashMap<>();

    /** Refuses a folder in which a result would replace one of the {@code inputs}. */
    InversionFolder(Path folder, List<Path> inputs, Session session) {
        this.folder = folder;
        isNew = !Files.exists(folder);
        if (Files.isRegularFile(folder) || Destination.isStandardOutput(folder)) {
            throw new InputException("-o " + folder + " is a file; expected a folder for the results");
        }
        refuseToReplace(folder, inputs, "give -o another folder");
        Destination.createFolder(folder);
        try {
            NAMES.forEach(name -> files.put(name, new Destination(folder.resolve(name), session)));
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    Path[] paths() {
        return NAMES.stream().map(folder::resolve).toArray(Path[]::new);
    }

    void write(Inversion inversion, StartModel start) {
        Map<String, Destination.Content> contents = contents(inversion, start);
        NAMES.forEach(name -> requireNonNull(files.get(name)).commit(requireNonNull(contents.get(name))));
    }

    /** For the library, which has its result before it names a folder. */
    static void save(Path folder, Inversion inversion, StartModel start) throws IOException {
        refuseToReplace(folder, start.files(), "name another folder");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Map<String, Destination.Content> contents = contents(inversion, start);
        for (String name : NAMES) {
            try (WholeFile file = new WholeFile(folder.resolve(name))) {
                requireNonNull(contents.get(name)).writeTo(file.stream());
                file.commit();
            }
        }
    }

    private static void refuseToReplace(Path folder, List<Path> inputs, String remedy) {
        for (String name : NAMES) {
            Path file = folder.resolve(name);
            if (inputs.stream().anyMatch(input -> isSame(file, input))) {
                throw new InputException(file + " is an input, and the result would replace it; " + remedy);
            }
        }
    }

    private static Map<String, Destination.Content> contents(Inversion inversion, StartModel start) {
        StationDelays given = start.profile().delays();
        DelayRows general = new DelayRows(inversion.general().delays(), given, true);
        DelayRows ofP = new DelayRows(inversion.hypo71().delays(), given, false);
        return Map.of(
                MODEL, text(LayerRows.model(inversion, ModelTable::ceilingKm)),
                DELAYS, Destination.table(general.header(), general::writeTo),
                PROFILE, text(profile(inversion, start, !ofP.isEmpty())),
                HYPO71_DELAYS, Destination.table(ofP.header(), ofP::writeTo),
                LAYERS, Destination.table(LayerRows.HEADER, table -> LayerRows.writeTo(table, inversion)));
    }

    /** The options that put the results to use. */
    List<String> usage() {
        return List.of(
                "For Hypo71, use --profile " + folder.resolve(PROFILE),
                "For the other locators, use --model " + folder.resolve(MODEL) + " --delays " + folder.resolve(DELAYS));
    }

    /** A folder that was made for nothing is removed again. */
    @Override
    public void close() {
        files.values().forEach(Destination::close);
        if (isNew) {
            // This fails, as it should, unless the folder is empty.
            folder.toFile().delete();
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException eitherIsMissing) {
            return false;
        }
    }

    private static String profile(Inversion inversion, StartModel start, boolean hasDelays) {
        ProfileText profile = new ProfileText(start.values());
        Crust crust = inversion.hypo71().crust();
        profile.set(Key.CRUSTAL_VELOCITY_MODEL, crust.vpKmS(), 3);
        profile.set(Key.CRUSTAL_DEPTH_MODEL, crust.topsKm(), 3);
        profile.set(Key.POS, List.of(crust.vpVs()), 3);
        if (hasDelays) {
            profile.set(Key.STATION_DELAYS, HYPO71_DELAYS);
        }
        SearchSettings search = inversion.search();
        Map<Key, List<Double>> suited = Map.of(
                Key.ZTR, search.trialDepthsKm(),
                Key.XNEAR, List.of(search.nearKm()),
                Key.XFAR, List.of(search.farKm()),
                Key.TEST_02, List.of(search.stepKm()),
                Key.TEST_10, List.of(search.stepKm()),
                Key.WEIGHT_UNCERTAINTY_BOUNDARIES, search.weightBoundariesS());
        suited.forEach((key, numbers) -> {
            if (start.isTableOnly() && !start.isSetForThisRun(key) && !numbers.isEmpty()) {
                profile.set(key, numbers, key == Key.WEIGHT_UNCERTAINTY_BOUNDARIES ? 4 : 1);
            }
        });
        return profile.text("""
                From hypoloc invert, solved in Hypo71's form: one Vp/Vs, and S delays that follow those of P.
                Keep %s beside this file; the crust and the delays only work together.
                For scolv, add a name to hypo71.profiles, and set hypo71.profile.NAME.controlFile to this file.
                """.formatted(HYPO71_DELAYS));
    }

    private static Destination.Content text(String text) {
        return out -> out.write(text.getBytes(UTF_8));
    }
}
