package io.hypoloc.hypo71.internal.profile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.InputException;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.Finding;
import io.hypoloc.model.internal.locator.NetworkSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a profile by its configured name, its bundled name or its file, and lays it over the defaults. */
public final class Profiles {
    public static final List<String> BUNDLED = List.of("default", "tectonic", "volcanic");

    /** The place of a value that the command line gave. */
    public static final String SET_OPTION = "--set";

    /** Of the warning that a table loses its several Vp/Vs. */
    public static final String ONE_RATIO_TOPIC = "velocity models";

    public static final String PREFIX = "hypo71.profile.";
    static final String LIST = "hypo71.profiles";
    public static final String DEFAULT_FILE = "hypo71.defaultControlFile";
    public static final String DEFAULT_PROFILE = "hypo71.defaultProfile";

    public static final String USUAL_DEFAULT_FILE = "@DATADIR@/hypo71/profiles/default.hypo71.conf";

    /** Ratios of Vp to Vs that lie further apart than this draw a warning. */
    private static final double SAME_RATIO = 0.02;

    private final Settings settings;
    private final Precision precision;
    private final Function<Path, Table> csv;
    private final List<Supplement> supplements;

    /** How the numbers of a profile are taken. */
    public enum Precision {
        /** As written, for the locators that need no cards. */
        EXACT,
        /** Rounded to fit the cards. */
        CARDS,
        /** As SeisComP's plugin takes them, faults included. */
        PLUGIN
    }

    /** The values and delays of a {@link NetworkSetup} or a table. They lie over every profile, whose Earth model gets the file's name. */
    private record Supplement(Path file, Map<String, String> values, StationDelays delays) {}

    /** {@code csv} reads the file that STATION_DELAYS names. */
    public Profiles(Settings settings, Precision precision, Function<Path, Table> csv) {
        this(settings, precision, csv, List.of());
    }

    private Profiles(Settings settings, Precision precision, Function<Path, Table> csv, List<Supplement> supplements) {
        this.settings = settings;
        this.precision = precision;
        this.csv = csv;
        this.supplements = supplements;
    }

    public Profiles with(NetworkSetup setup, Log log) {
        LayerTable layers = setup.layers();
        Profiles layered = layers == null ? this : with(layers, log);
        return layered.with(new Supplement(setup.file(), setup.profile(), setup.delays()));
    }

    /** Takes what the cards can hold: one Vp/Vs. A table that starts above sea level also sets the ceiling. */
    public Profiles with(LayerTable table, Log log) {
        Crust crust = table.crust();
        Map<String, String> values = new LinkedHashMap<>();
        values.put(Key.CRUSTAL_VELOCITY_MODEL.name(), list(crust.vpKmS()));
        values.put(Key.CRUSTAL_DEPTH_MODEL.name(), list(crust.topsKm()));
        if (crust.topsKm().get(0) < 0) {
            values.put(Key.TEST_15.name(), list(List.of(crust.ceilingKm())));
        }
        double vpVs = Math.rint(1000 * crust.vpVs()) / 1000;
        if (table.statesS()) {
            values.put(Key.POS.name(), Numbers.fixed(vpVs, 3));
        }
        DoubleSummaryStatistics ratios =
                crust.layers().stream().mapToDouble(Crust.Layer::vpVs).summaryStatistics();
        if (ratios.getMax() - ratios.getMin() > SAME_RATIO) {
            log.warn(
                    ONE_RATIO_TOPIC,
                    table.fileName() + ": Vp/Vs runs from " + Numbers.fixed(ratios.getMin(), 2) + " to "
                            + Numbers.fixed(ratios.getMax(), 2)
                            + ", but Hypo71 has one ratio for all layers, and takes the median, "
                            + Numbers.format(vpVs));
        }
        return with(new Supplement(Path.of(table.fileName()), values, StationDelays.NONE));
    }

    private Profiles with(Supplement added) {
        return new Profiles(
                settings,
                precision,
                csv,
                Stream.concat(supplements.stream(), Stream.of(added)).toList());
    }

    private static String list(List<Double> numbers) {
        return String.join(
                ",",
                numbers.stream()
                        .map(number -> Numbers.format(Math.rint(number * 1e5) / 1e5))
                        .toList());
    }

    private boolean legacy() {
        return precision == Precision.PLUGIN;
    }

    /** The listed profiles, then those that only have keys. */
    public static Set<String> configuredNames(Settings settings) {
        Set<String> names = new LinkedHashSet<>(settings.list(LIST));
        names.addAll(namesWithKeys(settings));
        return names;
    }

    static Set<String> namesWithKeys(Settings settings) {
        Set<String> names = new LinkedHashSet<>();
        for (Setting setting : settings.all()) {
            int dot = setting.key().lastIndexOf('.');
            if (setting.key().startsWith(PREFIX) && dot > PREFIX.length()) {
                names.add(setting.key().substring(PREFIX.length(), dot));
            }
        }
        return names;
    }

    /** The other .conf files in the folders of the configured ones. Operators keep spare profiles there. */
    public static List<Path> spareFiles(Settings settings) {
        List<Setting> stated = new ArrayList<>(
                List.of(settings.find(DEFAULT_FILE).orElse(Setting.of(DEFAULT_FILE, USUAL_DEFAULT_FILE, ""))));
        configuredNames(settings)
                .forEach(name -> settings.find(PREFIX + name + ".controlFile").ifPresent(stated::add));
        Set<Path> configured = new HashSet<>();
        Set<Path> neighbours = new TreeSet<>();
        for (Setting setting : stated) {
            try {
                Path file = settings.path(setting).toAbsolutePath().normalize();
                configured.add(file);
                try (Stream<Path> folder = Files.list(requireNonNullElse(file.getParent(), file))) {
                    folder.filter(path -> path.toString().endsWith(".conf")).forEach(neighbours::add);
                }
            } catch (IOException | InputException unresolved) {
                // Loading that profile reports it.
            }
        }
        neighbours.removeAll(configured);
        return List.copyOf(neighbours);
    }

    /**
     * Reads a profile. A file that cannot be read is thrown; what is wrong within one is in the findings.
     *
     * @param asked null for the default profile
     * @param overrides values for this run, by key
     */
    public LoadedProfile load(@Nullable String asked, Map<String, String> overrides) {
        String name = asked != null ? asked : settings.text(DEFAULT_PROFILE, "");
        if (name.isEmpty()) {
            ProfileFile defaults = defaultFile();
            return startingExactly(defaults).merge("default", defaults, defaults, overrides);
        }
        if (configuredNames(settings).contains(name)) {
            ProfileFile defaults = defaultFile();
            return merge(
                    name,
                    settings.find(PREFIX + name + ".controlFile")
                            .map(this::read)
                            .orElse(defaults),
                    defaults,
                    overrides);
        }
        if (BUNDLED.contains(name)) {
            return merge(name, ProfileFile.bundled(name), ProfileFile.bundled("default"), overrides);
        }
        Path file = Path.of(name);
        if (!Files.exists(file)) {
            throw new InputException(settings.whoNames(name, "reloc.profile", DEFAULT_PROFILE) + "unknown profile "
                    + Text.quote(name)
                    + "; expected a file, a configured profile ("
                    + (configuredNames(settings).isEmpty() ? "none" : String.join(", ", configuredNames(settings)))
                    + ") or a bundled one ("
                    + String.join(", ", BUNDLED) + ")");
        }
        return load(file, overrides);
    }

    /** A table of layers without any profile has no results of the plugin to follow, so it need not round as that does. */
    private Profiles startingExactly(ProfileFile defaults) {
        if (supplements.isEmpty()
                || legacy()
                || !defaults.name().equals(ProfileFile.bundled("default").name())) {
            return this;
        }
        Path table = supplements.get(supplements.size() - 1).file();
        return with(new Supplement(table, Map.of(Key.EXACT_START_DEPTH.name(), "true"), StationDelays.NONE));
    }

    /** The bundled default, whatever is configured under that name. */
    public LoadedProfile loadBundled(Map<String, String> overrides) {
        ProfileFile defaults = ProfileFile.bundled("default");
        return merge("default", defaults, defaults, overrides);
    }

    public LoadedProfile load(Path file, Map<String, String> overrides) {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.conf$", "");
        return merge(name, ProfileFile.read(file, legacy()), defaultFile(), overrides);
    }

    private ProfileFile defaultFile() {
        Optional<Setting> configured = settings.find(DEFAULT_FILE);
        if (configured.isPresent()) {
            return read(configured.get());
        }
        Path usual;
        try {
            usual = settings.path(DEFAULT_FILE, USUAL_DEFAULT_FILE);
        } catch (InputException noSeisComp) {
            return ProfileFile.bundled("default");
        }
        return Files.exists(usual) ? ProfileFile.read(usual, legacy()) : ProfileFile.bundled("default");
    }

    private ProfileFile read(Setting setting) {
        Path file = settings.path(setting);
        if (!Files.exists(file)) {
            throw new InputException(
                    setting.place() + ": " + setting.key() + " names " + file + ", which does not exist");
        }
        return ProfileFile.read(file, legacy());
    }

    private LoadedProfile merge(String name, ProfileFile own, ProfileFile defaults, Map<String, String> overrides) {
        boolean isDefault = own.name().equals(defaults.name());
        List<Finding> findings = new ArrayList<>(own.findings());
        if (!isDefault) {
            findings.addAll(defaults.findings());
        }
        Map<Key, Value> values = new EnumMap<>(Key.class);
        for (ProfileFile below : List.of(ProfileFile.bundled("default"), defaults)) {
            below.values().forEach((key, value) -> {
                if (key.fallback() == Key.Fallback.DEFAULT_FILE || key.fallback() == Key.Fallback.DEFAULT_FILE_ONLY) {
                    values.put(key, value);
                }
            });
        }
        if (!defaults.values().containsKey(Key.IPRN)) {
            values.remove(Key.IPRN);
        }
        for (Value value : own.values().values()) {
            if (value.key().fallback() == Key.Fallback.DEFAULT_FILE_ONLY && !isDefault) {
                findings.add(Finding.note(
                        value.place(), value.key() + " is read from the default file only, and is ignored here"));
            } else {
                values.put(value.key(), value);
            }
        }
        if (isDefault && supplements.isEmpty() && configuredNames(settings).contains(name)) {
            PluginKeys.missingFile(settings, name, own.name()).ifPresent(findings::add);
        }
        String earthModel = settings.text(PREFIX + name + ".earthModelID", name);
        StationDelays delays = StationDelays.NONE;
        for (Supplement supplement : supplements) {
            delays = supplement.delays().isEmpty() ? delays : supplement.delays();
            supplement.values().forEach((spelling, text) -> {
                Key key = requireNonNull(Key.named(spelling));
                values.put(
                        key,
                        new Value(key, pointed(key, text), supplement.file().toString()));
            });
            earthModel = String.valueOf(supplement.file().getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
        }
        overrides.forEach((spelling, text) -> override(spelling, text, values));
        dropThoseWithoutEffect(values, findings);
        String keys = PREFIX + name + ".";
        Origin.Method method = new Origin.Method(settings.text(keys + "methodID", "Hypo71"), earthModel);
        Profile profile = new ProfileBuilder(own.name(), values, precision, findings)
                .build(method, settings.flag(keys + "fixStartDepthOnly"));
        Value named = values.get(Key.STATION_DELAYS);
        if (named != null) {
            Path holder = named.equals(own.values().get(Key.STATION_DELAYS)) ? Path.of(own.name()) : null;
            delays = DelayFile.read(named, holder, settings, csv, findings);
        }
        return new LoadedProfile(
                name,
                own.name(),
                defaults.name(),
                List.copyOf(values.values()),
                List.copyOf(findings),
                profile.withDelays(delays),
                Stream.of(defaults, own)
                        .flatMap(file -> file.values().values().stream())
                        .filter(value -> value.key().fallback() == Key.Fallback.NO_EFFECT
                                && value.key().testNumber() > 0)
                        .map(value -> Setting.of(value.key().toString(), value.text(), value.place()))
                        .toList());
    }

    /** A whole number of --set gets a decimal point, so that no warning says that the plugin misreads it. */
    private void override(String spelling, String text, Map<Key, Value> values) {
        Key key = Key.named(spelling);
        if (key == null) {
            throw new InputException(
                    "--set " + spelling + ": no such profile key; expected one of " + Arrays.toString(Key.values()));
        }
        String plain = Text.plain(text).strip();
        values.put(
                key,
                new Value(
                        key,
                        legacy() || (key == Key.POS && plain.contains(",")) ? plain : pointed(key, plain),
                        SET_OPTION));
    }

    private static String pointed(Key key, String text) {
        boolean impliesDecimals =
                key.testNumber() > 0 || key == Key.POS || key.name().startsWith("CRUSTAL");
        return impliesDecimals ? text.replaceAll("(?<![^,;\\s])([+-]?\\d+)(?![^,;\\s])", "$1.") : text;
    }

    private static void dropThoseWithoutEffect(Map<Key, Value> values, List<Finding> findings) {
        for (Value value : List.copyOf(values.values())) {
            if (value.key().fallback() == Key.Fallback.NO_EFFECT) {
                values.remove(value.key());
                // Shipped profiles have these keys, but whoever sets one for a run expects an effect.
                findings.add(new Finding(
                        value.place().equals("--set") ? Finding.Severity.WARNING : Finding.Severity.NOTE,
                        value.place(),
                        value.key() + " is accepted but has no effect"
                                + (value.key().testNumber() > 0
                                        ? " on a location; only --magnitudes Md uses it"
                                        : ", as in the plugin")));
            }
        }
    }
}
