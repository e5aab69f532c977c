package io.hypoloc.pipeline.internal.locators;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.catalog.internal.doubts.DoubtLimits;
import io.hypoloc.catalog.internal.doubts.Judge;
import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.velocity.ModelTable;
import io.hypoloc.hypo71.internal.Hypo71Provider;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.Finding;
import io.hypoloc.model.internal.locator.LocatorContext;
import io.hypoloc.model.internal.locator.LocatorContext.Deck;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import io.hypoloc.model.internal.locator.LocatorProvider;
import io.hypoloc.pipeline.internal.session.InputGuard;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.ConfiguredTimes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what the user chose into a locator, travel times or a Hypo71 profile. The commands and the library both use it. */
public final class LocatorSetup {
    private static final String DELAYS_KEY = "STATION_DELAYS";

    private final LocatorOptions options;
    private final Configuration configuration;
    private final Log log;
    private final @Nullable Deck deck;
    private final LocatorFiles files;

    public LocatorSetup(LocatorOptions options, Session session) {
        this(
                options,
                session.configuration(),
                new LocatorFiles(
                        session.terminal().environment(), options.model(), session.guard(), session.messages()),
                null,
                session.messages());
    }

    public LocatorSetup(LocatorOptions options, Configuration configuration, Map<String, String> environment, Log log) {
        this(options, configuration, new LocatorFiles(environment, options.model(), new InputGuard(), log), null, log);
    }

    private LocatorSetup(
            LocatorOptions options, Configuration configuration, LocatorFiles files, @Nullable Deck deck, Log log) {
        this.options = options;
        this.configuration = configuration;
        this.files = files;
        this.deck = deck;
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
                        new Deck(Path.of(fileName), setup.profile(), setup.delays()),
                        log);
    }

    /** A deck among the files of stations brings its crust, unless something else names one. Of several, the last counts. */
    public LocatorSetup withStations(List<Path> sources) {
        Settings settings = configuration.settings();
        if (deck != null
                || options.model() != null
                || options.profile() != null
                || options.overrides().keySet().stream().anyMatch(key -> key.matches("(?i)table(Type|Model)"))
                || settings.find("reloc.profile").isPresent()
                || settings.find("hypo71.defaultProfile").isPresent()) {
            return this;
        }
        return sources.stream()
                .filter(LocatorFiles::isDeck)
                .reduce((earlier, later) -> later)
                .map(file -> withCrust(file.toString(), null))
                .orElse(this);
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
                changed, configuration, new LocatorFiles(files.environment(), model, files.guard(), log), deck, log);
    }

    /** The deck that is given as the profile; null if none is. */
    private @Nullable Path profileDeck() {
        String profile = options.profile();
        return profile != null && LocatorFiles.isDeck(Path.of(profile)) ? Path.of(profile) : null;
    }

    /** For the library, which reads no configuration. {@code crust} is a table of layers, a Hypo71 profile or a deck. */
    public static Locator open(String locator, Path crust, Path engine, Map<String, String> overrides, Log log) {
        Configuration none = new Configuration(Map.of());
        boolean isHypo71 = Providers.chosen(locator, none.settings()) instanceof Hypo71Provider;
        LocatorFiles files = new LocatorFiles(Map.of(), null, new InputGuard(), log);
        Deck deck = isHypo71 ? files.deck(crust) : null;
        boolean isModel = !isHypo71 || (deck == null && LocatorFiles.startsLike(crust, ModelTable::recognises));
        // A bare file name could be taken for that of a bundled profile.
        Path file = crust.getParent() == null ? Path.of(".").resolve(crust) : crust;
        LocatorOptions options = new LocatorOptions(
                locator,
                isModel || deck != null ? null : file.toString(),
                isModel ? file : null,
                null,
                overrides,
                false,
                EngineChoice.of(engine));
        LocatorSetup setup = new LocatorSetup(options, none, files, deck, log);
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
        Path profileDeck = provider instanceof Hypo71Provider ? null : profileDeck();
        if (profileDeck != null) {
            // Of a deck, the other locators can use only the crust and its delays.
            return withCrust(null, requireNonNullElse(options.model(), profileDeck))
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
        return (Hypo71Locator) new LocatorSetup(withDelays("none"), configuration, files, deck, log)
                .prepare(false)
                .open();
    }

    /** The start of an inversion. Here --model may also name a profile or a deck. */
    public StartModel startModel() {
        Path model = options.model();
        if (model == null && options.profile() == null && deck == null) {
            throw new InputException(
                    "the start is missing; expected --model with a table of layers or a Hypo71 profile");
        }
        Deck ofModel = model == null ? null : files.deck(model);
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
        return StartModel.of(new LocatorSetup(asProfile, configuration, files, ofModel, log).context(true));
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
        Path profile = profileDeck();
        Deck own = profile != null ? files.deck(profile) : deck;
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

    /** STATION_DELAYS is a key of Hypo71's profiles. For the other locators, --set STATION_DELAYS means --delays. */
    public LocatorContext context(boolean ofHypo71) {
        String set = options.overrides().entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(DELAYS_KEY))
                .map(entry -> entry.getValue().strip())
                .reduce(null, (earlier, later) -> later);
        if (set != null && options.delays() != null) {
            throw new InputException(
                    "--delays and --set " + DELAYS_KEY + " both name the delays; expected one of them");
        }
        return new LocatorContext(
                withoutDoubtLimits(set == null || ofHypo71 ? options : withDelays(set)),
                ExternalEntry.resolved(configuration.settings()),
                files.environment(),
                deck,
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
