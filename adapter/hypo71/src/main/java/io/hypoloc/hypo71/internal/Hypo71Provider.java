package io.hypoloc.hypo71.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.hypo71.internal.engine.Engine;
import io.hypoloc.hypo71.internal.engine.SelfTest;
import io.hypoloc.hypo71.internal.profile.Key;
import io.hypoloc.hypo71.internal.profile.LoadedProfile;
import io.hypoloc.hypo71.internal.profile.PluginKeys;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.hypo71.internal.profile.Profiles.Precision;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.hypo71.internal.search.UserFiles;
import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.CheckReport;
import io.hypoloc.model.internal.locator.Finding;
import io.hypoloc.model.internal.locator.LocatorContext;
import io.hypoloc.model.internal.locator.LocatorContext.CrustAndDelays;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import io.hypoloc.model.internal.locator.LocatorProvider;
import io.hypoloc.model.internal.locator.NetworkSetup;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sets up Hypo71, and reads its profiles for the other locators too. */
public final class Hypo71Provider implements LocatorProvider {
    @Override
    public String name() {
        return "Hypo71";
    }

    @Override
    public boolean limitsDistance() {
        return true;
    }

    @Override
    public Prepared prepare(LocatorContext context) {
        Finding.raise(PluginKeys.unknownKeys(context.settings()), context.log());
        LoadedProfile loaded = chosen(context);
        return new Ready(
                context,
                loaded,
                withDelays(loaded, context).candidate(),
                Engines.timeLimit(context.options().engine(), context.settings()),
                PluginKeys.idPattern(context.settings()));
    }

    public static Profile profile(LocatorContext context) {
        return loaded(context).candidate();
    }

    /** The same with the values that it was built from. */
    public static LoadedProfile loaded(LocatorContext context) {
        LoadedProfile loaded = chosen(context);
        warnOfUnaskedCrust(loaded, context);
        return withDelays(loaded, context);
    }

    private static void warnOfUnaskedCrust(LoadedProfile loaded, LocatorContext context) {
        if (loaded.hasBundledDefaultCrust() && !"default".equals(context.askedProfile())) {
            context.log()
                    .warn(
                            "velocity models",
                            "no crust is given, so the bundled default is used, which is that of the Lesser Antilles;"
                                    + " name yours with --model or --profile");
        }
    }

    /** The profile of a run. A deck of events brings its own, unless --profile names another. */
    private static LoadedProfile chosen(LocatorContext context) {
        NetworkSetup deck = context.deck();
        if (deck != null && context.options().profile() != null) {
            if (!deck.delays().isEmpty()) {
                context.log()
                        .warn(
                                "decks",
                                "the deck's station delays belong to its crust, and are not used with --profile");
            }
            deck = null;
        }
        return load(context, deck, context.askedProfile());
    }

    private static LoadedProfile withDelays(LoadedProfile loaded, LocatorContext context) {
        Profile profile = loaded.require(context.log());
        boolean namesDelays = loaded.values().stream().anyMatch(value -> value.key() == Key.STATION_DELAYS);
        StationDelays delays = namesDelays
                ? requireNonNullElse(context.readDelays(), profile.delays())
                : context.delays(profile.delays());
        return new LoadedProfile(
                loaded.name(),
                loaded.source(),
                loaded.defaults(),
                loaded.values(),
                loaded.findings(),
                profile.withDelays(delays),
                loaded.durationTests());
    }

    /** The coefficients of Md that a profile states; {@code name} is null for the default one. */
    public static List<Setting> durationTests(@Nullable String name, Settings settings, Function<Path, Table> csv) {
        return new Profiles(settings, Precision.EXACT, csv)
                .load(name, Map.of(Key.STATION_DELAYS.name(), ""))
                .durationTests();
    }

    /** The crust of {@code setup}, or else of the profile {@code name}, with all its digits. */
    public static CrustAndDelays crust(@Nullable NetworkSetup setup, String name, LocatorContext context) {
        LayerTable table = setup == null ? null : setup.layers();
        if (setup != null && table != null) {
            return new CrustAndDelays(table.crust(), setup.delays());
        }
        Profiles profiles = new Profiles(context.settings(), Precision.EXACT, context.files()::csv);
        Map<String, String> overrides = withoutReplacedDelays(context, Map.of());
        Profile profile = read(
                        setup == null
                                ? profiles.load(name, overrides)
                                : profiles.with(setup, context.log()).loadBundled(overrides),
                        context)
                .require(context.log());
        return new CrustAndDelays(profile.crust(), profile.delays());
    }

    /** The file of --model brings its settings too, unless a profile or a deck of events does. */
    private static LoadedProfile load(LocatorContext context, @Nullable NetworkSetup ofEvents, @Nullable String name) {
        LocatorOptions options = context.options();
        Path model = options.model();
        NetworkSetup ofModel = model == null ? null : withCrust(model, context);
        NetworkSetup whole = ofEvents != null ? ofEvents : name == null ? ofModel : named(name, context);
        Profiles profiles = new Profiles(
                context.settings(), options.legacy() ? Precision.PLUGIN : Precision.CARDS, context.files()::csv);
        profiles = whole == null ? profiles : profiles.with(whole, model == null ? context.log() : Log.SILENT);
        if (ofModel != null) {
            profiles = profiles.with(ofModel.withoutSettings(), context.log());
        } else if (model != null) {
            profiles = profiles.with(context.files().layers(model), context.log());
        }
        Map<String, String> overrides = withoutReplacedDelays(context, options.overrides());
        return read(whole == null ? profiles.load(name, overrides) : profiles.loadBundled(overrides), context);
    }

    /** Null for a profile proper. */
    private static @Nullable NetworkSetup named(String name, LocatorContext context) {
        return Profiles.BUNDLED.contains(name)
                        || Profiles.configuredNames(context.settings()).contains(name)
                ? null
                : withCrust(Path.of(name), context);
    }

    /** Null for a file of another kind, such as a table of layers. A station file that has no crust is refused. */
    public static @Nullable NetworkSetup withCrust(Path file, LocatorContext context) {
        NetworkSetup setup = context.files().setup(file);
        if (setup != null && !setup.hasCrust()) {
            throw new InputException(
                    file + ": found stations without a crust; expected a table of layers or a profile");
        }
        return setup;
    }

    private static LoadedProfile read(LoadedProfile loaded, LocatorContext context) {
        context.files().wasRead(Path.of(loaded.source()));
        context.files().wasRead(Path.of(loaded.defaults()));
        return loaded;
    }

    /** The profile's own file of delays need not exist if the options name another. */
    private static Map<String, String> withoutReplacedDelays(LocatorContext context, Map<String, String> overrides) {
        Map<String, String> all = new LinkedHashMap<>(overrides);
        if (context.options().delays() != null) {
            all.put(Key.STATION_DELAYS.name(), "");
        }
        return all;
    }

    @Override
    public void check(LocatorContext context, boolean chosen, CheckReport report) {
        Settings settings = context.settings();
        boolean all = context.options().profile() == null;
        Set<@Nullable String> names = new LinkedHashSet<>(all ? Profiles.configuredNames(settings) : Set.of());
        if (chosen && context.askedProfile() != null) {
            names.add(context.askedProfile());
        }
        if (all && !names.contains(settings.text("hypo71.defaultProfile", ""))) {
            names.add(null);
        }
        for (String name : names) {
            report.heading(name == null ? "When no profile is asked for:" : "Profile " + name + ":");
            report.attempt(() -> {
                LoadedProfile loaded = load(context, null, name);
                Origin.Method method = loaded.candidate().method();
                report.line(loaded.source() + ", with methodID " + method.methodId() + " and earthModelID "
                        + method.earthModelId());
                loaded.values().forEach(value -> report.value(value.key().toString(), value.text(), value.place()));
                loaded.findings().forEach(report::add);
                context.readDelays();
            });
        }
        if (all) {
            Profiles.spareFiles(settings).forEach(file -> checkSpare(context, file, report));
        }
        report.heading("Engine:");
        report.attempt(() -> {
            try (Engine engine = Engines.open(context.options().engine(), settings, List.of())) {
                SelfTest.run(engine, Engines.timeLimit(context.options().engine(), settings));
                report.line(engine.name() + " runs, and locates a test event");
            }
        });
    }

    /** No run uses this file, so nothing in it is an error. */
    private static void checkSpare(LocatorContext context, Path file, CheckReport report) {
        try {
            LoadedProfile loaded = load(context, null, file.toString());
            if (loaded.values().stream().anyMatch(value -> value.key() == Key.CRUSTAL_VELOCITY_MODEL)) {
                report.heading("Not configured: " + file);
                for (Finding found : loaded.findings()) {
                    report.add(
                            found.severity() == Finding.Severity.ERROR
                                    ? Finding.warning(found.place(), found.message())
                                    : found);
                }
            }
        } catch (InputException unreadable) {
            // It may not be a profile at all.
        }
    }

    private record Ready(
            LocatorContext context,
            LoadedProfile loaded,
            Profile profile,
            Duration timeLimit,
            Optional<String> idPattern)
            implements Prepared {
        @Override
        public Locator open() {
            warnOfUnaskedCrust(loaded, context);
            EngineChoice choice = context.options().engine();
            Log log = context.log();
            UserFiles files = UserFiles.of(context.settings(), choice.runsFolder(), context.files()::save, log);
            Engine engine = Engines.open(choice, context.settings(), log.wantsInfo() ? List.of() : List.of("--quiet"));
            return new Hypo71Locator(profile, engine, timeLimit, files, log);
        }

        @Override
        public @Nullable Locator openAgainst() {
            String other = context.options().engine().against();
            return other == null
                    ? null
                    : new Hypo71Locator(
                            profile,
                            Engines.users(other, context.settings()),
                            timeLimit,
                            UserFiles.none(),
                            context.log());
        }

        @Override
        public StationDelays delays() {
            return profile.delays();
        }

        @Override
        public Optional<String> crust() {
            return Optional.of(loaded.crustSource() + ", "
                    + Text.count(profile.layers().size(), "layer") + ", Vp/Vs " + Numbers.format(profile.vpVs()));
        }

        /** One process of the engine serves a whole batch. */
        @Override
        public int batchSize() {
            return 250;
        }

        @Override
        public void leaveFiles(Locator opened, LocationRequest last) {
            ((Hypo71Locator) opened).leaveFilesOf(last);
        }

        @Override
        public Outcome locateAndLeaveFiles(Locator opened, LocationRequest only) {
            return ((Hypo71Locator) opened).locateAndLeaveFiles(only);
        }
    }
}
