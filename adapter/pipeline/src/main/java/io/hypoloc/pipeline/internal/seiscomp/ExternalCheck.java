package io.hypoloc.pipeline.internal.seiscomp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.hypo71.internal.Hypo71Provider;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.CheckReport;
import io.hypoloc.model.internal.locator.Finding;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorProvider;
import io.hypoloc.pipeline.internal.inputs.StationInput;
import io.hypoloc.pipeline.internal.locators.ExternalEntry;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import io.hypoloc.pipeline.internal.locators.Providers;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The part of {@code hypoloc check} that follows the way from scolv and screloc to hypoloc.
 *
 * @param readsLayers the configuration is SeisComP's, and not one file
 * @param parser reads the arguments of {@code hypoloc external} and the configuration that they name
 */
public record ExternalCheck(boolean readsLayers, BiFunction<List<String>, Terminal, Command> parser) {
    private static final String WARNING = "hypoloc: warning: ";

    /** A command of {@code hypoloc external}, up to the point where it would read its profile. */
    public record Command(LocatorOptions options, StationInput stations, Session session) {}

    public void addTo(CheckReport report, Session session) {
        Function<String, Settings> settingsOf = module -> readsLayers
                ? ModuleProfile.settingsOf(module, session.terminal().environment())
                : session.settings();
        Map<String, Settings> modules = new LinkedHashMap<>();
        List.of(ModuleProfile.SCOLV, ModuleProfile.SCRELOC).forEach(name -> modules.put(name, settingsOf.apply(name)));
        PreferredMethods methods = new PreferredMethods(settingsOf.apply("scevent"));
        List<Finding> unranked = modules.values().stream()
                .flatMap(settings -> Profiles.configuredNames(settings).stream()
                        .flatMap(name -> methods
                                .judge(
                                        name,
                                        settings.text(
                                                Profiles.PREFIX + name + ".methodID", PreferredMethods.PLUGINS_METHOD))
                                .stream()))
                .toList();
        if (unranked.isEmpty()
                && modules.values().stream()
                        .allMatch(settings ->
                                ExternalEntry.all(settings).isEmpty() && !ExternalEntry.isScrelocsLocator(settings))) {
            return;
        }
        report.heading("SeisComP's locator External:");
        unranked.forEach(report::add);
        Set<ExternalEntry> examined = new HashSet<>();
        modules.forEach((module, settings) -> {
            examineKeys(module, settings, report);
            for (ExternalEntry entry : ExternalEntry.all(settings)) {
                if (examined.add(entry)) {
                    examine(entry, placeOf(ExternalEntry.KEY, settings), session.terminal(), report);
                }
            }
        });
    }

    private static void examineKeys(String module, Settings settings, CheckReport report) {
        List<String> names =
                ExternalEntry.all(settings).stream().map(ExternalEntry::name).toList();
        String place = placeOf(ExternalEntry.KEY, settings);
        if (!names.isEmpty() && !SetupPlan.loadsExternal(settings)) {
            report.add(Finding.warning(
                    place, module + " does not have locext among its plugins, so it offers no External"));
        }
        if (Set.copyOf(names).size() < names.size()) {
            report.add(Finding.warning(place, ExternalEntry.KEY + " has several entries of one name"));
        }
        if (module.equals(ModuleProfile.SCRELOC)
                && ExternalEntry.isScrelocsLocator(settings)
                && ExternalEntry.ofScreloc(settings).isEmpty()) {
            report.add(Finding.warning(
                    placeOf(ExternalEntry.LOCATOR_KEY, settings),
                    "screloc's locator is External, but " + ExternalEntry.PROFILE_KEY + " names no entry of "
                            + ExternalEntry.KEY + " (" + (names.isEmpty() ? "none" : String.join(", ", names)) + ")"));
        }
    }

    private void examine(ExternalEntry entry, String keyPlace, Terminal terminal, CheckReport report) {
        String place = keyPlace + ": entry " + entry.name();
        if (entry.command().isEmpty()) {
            report.add(Finding.error(place, "found no command; expected NAME:\"COMMAND\""));
            return;
        }
        String program = entry.command().get(0);
        if (!canBeRun(program, terminal.environment())) {
            report.add(Finding.error(
                    place,
                    "the program " + program
                            + " is missing or not executable (SeisComP splits a command at every blank)"));
        }
        if (!entry.runsHypoloc()) {
            report.line(entry.name() + " runs " + program + ", which is not examined");
            return;
        }
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        try {
            Command command = parser.apply(
                    entry.command().subList(1, entry.command().size()),
                    new Terminal(
                            InputStream.nullInputStream(),
                            OutputStream.nullOutputStream(),
                            new PrintStream(said, true, UTF_8),
                            terminal.environment(),
                            terminal.bundledEngine(),
                            false,
                            false));
            examineProfile(entry, command, place, report);
            examineStations(command, place, report);
        } catch (InputException e) {
            report.add(Finding.error(place, Text.withoutPasswords(String.valueOf(e.getMessage()))));
        }
        said.toString(UTF_8)
                .lines()
                .filter(line -> line.startsWith(WARNING))
                .forEach(line -> report.add(Finding.warning(place, line.substring(WARNING.length()))));
        if (!entry.command().contains("--resident")) {
            report.add(Finding.note(place, "without --resident, every location waits for Java to start"));
        }
    }

    /** What is doubtful within a profile is in the report's part on that profile. */
    private static void examineProfile(ExternalEntry entry, Command command, String place, CheckReport report) {
        Session session = command.session();
        LocatorSetup setup = new LocatorSetup(
                command.options(), session.configuration(), session.terminal().environment(), Log.SILENT);
        setup.prepare(false);
        LocatorProvider provider = Providers.chosen(command.options().locator(), session.settings());
        if (!(provider instanceof Hypo71Provider)) {
            report.line(entry.name() + " locates with " + provider.name());
            return;
        }
        Origin.Method method = setup.deckProfile().method();
        report.line(entry.name() + " locates with methodID " + method.methodId() + " and earthModelID "
                + method.earthModelId());
        String asked = setup.context(true).askedProfile();
        if (asked != null
                && Profiles.BUNDLED.contains(asked)
                && !Profiles.configuredNames(session.settings()).contains(asked)) {
            report.add(Finding.warning(
                    place, "no profile " + asked + " is configured, so this is hypoloc's example of that name"));
        }
    }

    /** A database may be down for now, whereas a file that the command names is a fault of the configuration. */
    private static void examineStations(Command command, String place, CheckReport report) {
        try {
            command.stations().read(command.session(), false);
        } catch (InputException e) {
            String cause = Text.withoutPasswords(String.valueOf(e.getMessage()));
            report.add(
                    command.stations().isGiven(command.session())
                            ? Finding.error(place, cause)
                            : Finding.warning(place, cause));
        }
    }

    private static boolean canBeRun(String program, Map<String, String> environment) {
        // SeisComP replaces its variables in the path, which is left to it.
        if (program.startsWith("@") || program.startsWith("~")) {
            return true;
        }
        Stream<Path> places = program.contains("/")
                ? Stream.of(Path.of(program))
                : Stream.of(environment.getOrDefault("PATH", "").split(":")).map(folder -> Path.of(folder, program));
        return places.anyMatch(file -> Files.isRegularFile(file) && Files.isExecutable(file));
    }

    private static String placeOf(String key, Settings settings) {
        return settings.find(key).map(Setting::place).orElse("");
    }
}
