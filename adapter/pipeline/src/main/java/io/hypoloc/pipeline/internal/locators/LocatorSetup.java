package io.hypoloc.pipeline.internal.locators;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.catalog.internal.doubts.DoubtLimits;
import io.hypoloc.catalog.internal.doubts.Judge;
import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.formats.internal.catalog.NetworkSetups;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.velocity.ModelFiles;
import io.hypoloc.hypo71.internal.Hypo71Provider;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.Finding;
import io.hypoloc.model.internal.locator.LocatorContext;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import io.hypoloc.model.internal.locator.LocatorProvider;
import io.hypoloc.model.internal.locator.NetworkSetup;
import io.hypoloc.pipeline.internal.session.InputGuard;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.ConfiguredTimes;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns what the user chose into a locator, travel times or a Hypo71 profile. The commands and the library both use it. */
public final class LocatorSetup {
    private static final String DELAYS_KEY = "STATION_DELAYS";

    private final LocatorOptions options;
    private final Configuration configuration;
    private final Log log;
    private final @Nullable NetworkSetup deck;
    private final StationFiles stations;
    private final LocatorFiles files;

    public LocatorSetup(LocatorOptions options, Session session) {
        this(
                options,
                session.configuration(),
                new LocatorFiles(
                        session.terminal().environment(), options.model(), session.guard(), session.messages()),
                null,
                StationFiles.NONE,
                session.messages());
    }

    public LocatorSetup(LocatorOptions options, Configuration configuration, Map<String, String> environment, Log log) {
        this(
                options,
                configuration,
                new LocatorFiles(environment, options.model(), new InputGuard(), log),
                null,
                StationFiles.NONE,
                log);
    }

    private LocatorSetup(
            LocatorOptions options,
            Configuration configuration,
            LocatorFiles files,
            @Nullable NetworkSetup deck,
            StationFiles stations,
            Log log) {
        this.options = options;
        this.configuration = configuration;
        this.files = files;
        this.deck = deck;
        this.stations = stations;
        this.log = log;
    }

    /** For events that come in a deck; {@code setup} is null if they do not. */
    public LocatorSetup withDeck(String fileName, @Nullable DeckSetup setup) {
        return setup == null
                ? this
                : new LocatorSetup(
                        options,
                        configuration,
                        files,
                        NetworkSetup.ofDeck(Path.of(fileName), setup.profile(), setup.delays()),
                        stations,
                        log);
    }

    /** Files of stations bring their crust, delays and settings, unless something else names them. */
    public LocatorSetup withStations(List<Path> sources) {
        LocatorSetup setup = new LocatorSetup(options, configuration, files, deck, StationFiles.among(sources), log);
        return namesCrust()
                ? setup
                : setup.stations
                        .crust()
                        .map(file -> setup.withCrust(file.toString(), null))
                        .orElse(setup);
    }

    private boolean namesCrust() {
        Settings settings = configuration.settings();
        return deck != null
                || options.model() != null
                || options.profile() != null
                || options.overrides().keySet().stream().anyMatch(key -> key.matches("(?i)table(Type|Model)"))
                || settings.find("reloc.profile").isPresent()
                || settings.find("hypo71.defaultProfile").isPresent();
    }

    /** The TEST values of magnitudes in each STATION0.HYP that gives stations or the crust. The later ones win. */
    public List<Setting> seisanTests() {
        return Stream.of(stations.withDelays().stream(), stations.withCrust().stream(), Stream.ofNullable(crustFile()))
                .flatMap(paths -> paths)
                .flatMap(file -> NetworkSetups.seisanTests(file).stream())
                .toList();
    }

    /** For the closing summary: what the locator took from files of stations, and what it left. */
    public List<String> summary(LocatorProvider.Prepared method) {
        return summary(true, provider() instanceof Hypo71Provider, method.delays());
    }

    /** The same for {@link #startModel}. */
    public List<String> summary(StartModel start) {
        return summary(true, true, start.profile().delays());
    }

    /** The same for {@link #travelTimes}. */
    public List<String> summary(@Nullable String named, TravelTimes model) {
        return summary(named == null, false, DelayedTimes.delaysOf(model));
    }

    private List<String> summary(boolean usesCrust, boolean isHypo71, StationDelays used) {
        Path file = usesCrust ? crustFile() : null;
        boolean isOnlyModel = options.model() != null && (options.profile() != null || deck != null);
        return stations.summary(file == null ? null : files.setup(file), isHypo71 && !isOnlyModel, used, files);
    }

    /** The deck or station file whose crust the options name; null if they name another kind of crust, or none. */
    private @Nullable Path crustFile() {
        Path model = options.model();
        return model == null ? profileWithCrust() : LocatorFiles.bringsCrust(model) ? model : null;
    }

    private LocatorSetup withCrust(@Nullable String profile, @Nullable Path model) {
        LocatorOptions changed = new LocatorOptions(
                options.locator(),
                profile,
                model,
                options.delays(),
                options.overrides(),
                options.legacy(),
                options.engine());
        return new LocatorSetup(
                changed,
                configuration,
                new LocatorFiles(files.environment(), model, files.guard(), log),
                deck,
                stations,
                log);
    }

    /** The deck or station file that is given as the profile; null if none is. */
    private @Nullable Path profileWithCrust() {
        String profile = options.profile();
        return profile != null && LocatorFiles.bringsCrust(Path.of(profile)) ? Path.of(profile) : null;
    }

    /** For the library, which reads no configuration. {@code crust} is a table of layers, a Hypo71 profile, a deck or a STATION0.HYP. */
    public static Locator open(String locator, Path crust, Path engine, Map<String, String> overrides, Log log) {
        Configuration none = new Configuration(Map.of());
        boolean isHypo71 = Providers.chosen(locator, none.settings()) instanceof Hypo71Provider;
        LocatorFiles files = new LocatorFiles(Map.of(), null, new InputGuard(), log);
        boolean isModel =
                !isHypo71 || LocatorFiles.bringsCrust(crust) || LocatorFiles.startsLike(crust, ModelFiles::recognises);
        // A bare file name could be taken for that of a bundled profile.
        Path file = crust.getParent() == null ? Path.of(".").resolve(crust) : crust;
        LocatorOptions options = new LocatorOptions(
                locator,
                isModel ? null : file.toString(),
                isModel ? file : null,
                null,
                overrides,
                false,
                EngineChoice.of(engine));
        LocatorSetup setup = new LocatorSetup(options, none, files, null, StationFiles.NONE, log);
        return setup.judge().over(setup.prepare(false).open());
    }

    /** The limits of doubts are the same keys for every locator, from the configuration and then from --set. */
    public Judge judge() {
        List<Setting> given = new ArrayList<>(configuration.settings().all());
        options.overrides().forEach((key, value) -> given.add(Setting.of(key, value, "--set")));
        given.removeIf(setting -> !DoubtLimits.owns(setting.key()));
        return new Judge(DoubtLimits.of(given));
    }

    /** Reads the chosen locator's settings, so that a bad one is refused before any event is read. */
    public LocatorProvider.Prepared prepare(boolean withMaxDistance) {
        LocatorProvider provider = provider();
        Path model = options.model();
        if (provider instanceof Hypo71Provider
                && model != null
                && options.profile() == null
                && LocatorFiles.isProfileWithCrust(model)) {
            return withCrust(Path.of(".").resolve(model).toString(), null).prepare(withMaxDistance);
        }
        Path profileFile = provider instanceof Hypo71Provider ? null : profileWithCrust();
        if (profileFile != null) {
            // Of such a file, the other locators can use only the crust and its delays.
            return withCrust(null, requireNonNullElse(options.model(), profileFile))
                    .prepare(withMaxDistance);
        }
        ExternalEntry.ofScreloc(configuration.settings())
                .filter(entry -> options.profile() == null)
                .ifPresent(entry -> entry.warnOfUnusedOptions(log));
        warnOfConfiguration();
        EngineChoice engine = options.engine();
        if (!(provider instanceof Hypo71Provider)
                && (options.legacy()
                        || engine.program() != null
                        || engine.against() != null
                        || engine.runsFolder() != null)) {
            throw new InputException(
                    "--legacy, --engine, --against and --keep-runs are options of Hypo71, not of " + provider.name());
        }
        if (withMaxDistance && !provider.limitsDistance()) {
            log.warn("options", "--max-dist has no effect on " + provider.name() + ", which has no distance cut-off");
        }
        return provider.prepare(context(provider instanceof Hypo71Provider));
    }

    private void warnOfConfiguration() {
        configuration.remarks().forEach(remark -> log.warn("configuration lines", remark));
        Finding.raise(MisspeltKeys.find(configuration.settings()), log);
    }

    /** The profile that goes on a deck. */
    public Profile deckProfile() {
        requireHypo71("a deck is");
        return Hypo71Provider.profile(context(true));
    }

    /** Hypo71 for deriving delays: it starts from none, whatever the profile names. */
    public Hypo71Locator openWithoutDelays() {
        requireHypo71("station delays are");
        if (options.engine().runsFolder() != null) {
            throw new InputException("--keep-runs is no option of delays; relocate with the result keeps the runs");
        }
        if (options.delays() != null) {
            throw new InputException(
                    "--delays is no option of delays, which starts from none; -o names the file to write");
        }
        return (Hypo71Locator) new LocatorSetup(withDelays("none"), configuration, files, deck, stations, log)
                .prepare(false)
                .open();
    }

    /** The start of an inversion. Here --model may also name a profile, a deck or a STATION0.HYP. */
    public StartModel startModel() {
        Path model = options.model();
        if (model == null && options.profile() == null && deck == null) {
            throw new InputException(
                    "the start is missing; expected --model with a table of layers or a Hypo71 profile");
        }
        NetworkSetup ofModel = model != null && LocatorFiles.bringsCrust(model) ? files.setup(model) : null;
        if (model == null || (ofModel == null && !isProfile(model))) {
            return StartModel.of(context(true));
        }
        if (options.profile() != null) {
            throw new InputException("--model " + model
                    + " is no table of layers but brings settings, and so does --profile; give one of them");
        }
        String profile = ofModel != null
                ? null
                : Files.isRegularFile(model) ? Path.of(".").resolve(model).toString() : model.toString();
        LocatorOptions asProfile = new LocatorOptions(
                options.locator(), profile, null, options.delays(), options.overrides(), false, options.engine());
        return StartModel.of(new LocatorSetup(asProfile, configuration, files, ofModel, stations, log).context(true));
    }

    private boolean isProfile(Path model) {
        return Files.isRegularFile(model)
                ? LocatorFiles.looksLikeProfile(model)
                : Profiles.BUNDLED.contains(model.toString())
                        || Profiles.configuredNames(configuration.settings()).contains(model.toString());
    }

    /** The travel times of a cluster: {@code named} as BACKEND/MODEL, or those of --model, or else the deck's. */
    public TravelTimes travelTimes(@Nullable String named) {
        warnOfConfiguration();
        LocatorContext context = context(false);
        Path table = options.model();
        String examples = "BACKEND/MODEL, such as libtau/ak135, or layered/ and a Hypo71 profile";
        if (named != null && table == null) {
            return ConfiguredTimes.open(Setting.of("--travel-times", named, "--travel-times"), context)
                    .orElseThrow(() -> new InputException(
                            "--travel-times: found " + Text.quote(named) + "; expected " + examples));
        }
        if (named == null && table != null) {
            return ConfiguredTimes.open("layered", Setting.of("--model", table.toString(), "--model"), context);
        }
        Path profile = profileWithCrust();
        NetworkSetup own = profile != null ? files.setup(profile) : deck;
        if (named == null && own != null) {
            return ConfiguredTimes.layered(Hypo71Provider.crust(own, "", context), context);
        }
        throw new InputException((table == null ? "the model is missing" : "the model is named twice")
                + "; expected either --model FILE or --travel-times " + examples);
    }

    private LocatorProvider provider() {
        return Providers.chosen(options.locator(), configuration.settings());
    }

    private void requireHypo71(String subject) {
        if (!(provider() instanceof Hypo71Provider)) {
            throw new InputException(
                    "the locator is " + provider().name() + ", but " + subject + " Hypo71's; give --locator Hypo71");
        }
    }

    /** STATION_DELAYS is a key of Hypo71's profiles. For the other locators, and for a station file, it means --delays. */
    public LocatorContext context(boolean ofHypo71) {
        String set = options.overrides().entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(DELAYS_KEY))
                .map(entry -> entry.getValue().strip())
                .reduce(null, (earlier, later) -> later);
        if (set != null && options.delays() != null) {
            throw new InputException(
                    "--delays and --set " + DELAYS_KEY + " both name the delays; expected one of them");
        }
        boolean isKey = ofHypo71 && set != null && NetworkSetups.kind(Path.of(set)) == NetworkSetups.Kind.NOTHING;
        return new LocatorContext(
                withoutDoubtLimits(set == null || isKey ? options : withDelays(set)),
                ExternalEntry.resolved(configuration.settings()),
                files.environment(),
                deck,
                set == null && options.delays() == null ? stations.delays(files) : StationDelays.NONE,
                files,
                log);
    }

    private static LocatorOptions withoutDoubtLimits(LocatorOptions all) {
        Map<String, String> own = new LinkedHashMap<>(all.overrides());
        own.keySet().removeIf(DoubtLimits::owns);
        return new LocatorOptions(
                all.locator(), all.profile(), all.model(), all.delays(), own, all.legacy(), all.engine());
    }

    private LocatorOptions withDelays(String file) {
        Map<String, String> others = new LinkedHashMap<>(options.overrides());
        others.keySet().removeIf(DELAYS_KEY::equalsIgnoreCase);
        return new LocatorOptions(
                options.locator(),
                options.profile(),
                options.model(),
                file,
                others,
                options.legacy(),
                options.engine());
    }
}
