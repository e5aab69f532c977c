package io.hypoloc.cli;

import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.hypo71.internal.engine.Engine;
import io.hypoloc.hypo71.internal.engine.SelfTest;
import io.hypoloc.hypo71.internal.profile.Finding;
import io.hypoloc.hypo71.internal.profile.Key;
import io.hypoloc.hypo71.internal.profile.LoadedProfile;
import io.hypoloc.hypo71.internal.profile.PluginKeys;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows what the configuration amounts to, and what is wrong with it. */
@Command(
        name = "check",
        sortOptions = false,
        customSynopsis = "hypoloc check [OPTION]...",
        description =
                "Show each profile's effective settings, what is wrong with them, and whether the engine runs. Status 1 on an error.")
final class CheckCommand implements Subcommand {
    private static final List<String> FLAGS = List.of(
            "reloc.useWeight", "reloc.adoptFixedDepth", "reloc.storeSourceOriginID", "reloc.ignoreRejectedOrigins");
    private static final Pattern SHOWN_KEYS =
            Pattern.compile("(hypo71|hypoloc|reloc)\\..*|picks\\.streamsSetUnused|agencyID|author|publicIDPattern");

    @Mixin
    private ProfileOptions profile;

    @Mixin
    private EngineOptions engine;

    @Mixin
    private ConfigOptions config;

    private final List<String> lines = new ArrayList<>();
    private final Set<Finding> findings = new LinkedHashSet<>();

    @Override
    public int run(Session session) {
        Configuration configuration = config.load(session, "screloc");
        Settings settings = configuration.settings();
        lines.add("Configuration: "
                + (configuration.files().isEmpty()
                        ? "no file"
                        : configuration.files().stream().map(Path::toString).collect(Collectors.joining(", "))));
        settings.all().stream()
                .filter(setting -> SHOWN_KEYS.matcher(setting.key()).matches())
                .forEach(setting -> show(setting.key(), String.join(", ", setting.items()), setting.place()));
        configuration.remarks().forEach(remark -> report(Finding.warning("", remark)));
        PluginKeys.judge(settings).forEach(this::report);
        FLAGS.forEach(key -> attempt(() -> settings.flag(key)));
        attempt(() -> new Stamps(settings, PluginKeys.idPattern(settings), false, id -> false, session));

        attempt(() -> checkLocators(session, settings));

        long errors = count(Finding.Severity.ERROR);
        lines.add("");
        lines.add(Text.count(errors, "error") + ", " + Text.count(count(Finding.Severity.WARNING), "warning") + ", "
                + Text.count(count(Finding.Severity.NOTE), "note") + ".");
        session.terminal().print(lines);
        return errors > 0 ? Status.NEGATIVE : Status.DONE;
    }

    /** With --profile, that one alone; otherwise all that are configured, of every locator. */
    private void checkLocators(Session session, Settings settings) {
        String chosen = ProfileOptions.HYPO71;
        try {
            chosen = profile.locator(settings);
        } catch (InputException other) {
            report(Finding.warning("", other.getMessage() + ", so relocate needs --locator"));
        }
        for (String locator : List.of(ProfileOptions.HYPO71, NativeLocators.STDLOC, NativeLocators.FIXED)) {
            Set<String> names = new LinkedHashSet<>();
            if (!profile.isNamed()) {
                names.addAll(
                        locator.equals(ProfileOptions.HYPO71)
                                ? new Profiles(settings, false).configuredNames()
                                : settings.list(locator + ".profiles"));
            }
            String asked = profile.asked(settings);
            if (asked != null && locator.equals(chosen)) {
                names.add(asked);
            }
            // --set and --model are meant for one locator.
            boolean isChosen = locator.equals(chosen);
            ProfileOptions options = isChosen ? profile : new ProfileOptions();
            if (!locator.equals(ProfileOptions.HYPO71)) {
                names.forEach(name -> checkNative(locator, name, options, session, settings));
                if (isChosen && asked == null) {
                    checkNative(locator, null, options, session, settings);
                }
            } else if (!profile.isNamed() || isChosen) {
                checkHypo71(names, options, session, settings);
            }
        }
        if (!profile.isNamed()) {
            checkIdleKeys(!chosen.equals(NativeLocators.FIXED), session, settings);
        }
    }

    /** The keys that no profile above has read. */
    private void checkIdleKeys(boolean withFixed, Session session, Settings settings) {
        NativeLocators locators =
                new NativeLocators(settings, session.terminal().environment(), session.console());
        if (withFixed && settings.list(NativeLocators.FIXED + ".profiles").isEmpty()) {
            attempt(locators::requireFixedSettings);
        }
        locators.unlistedKeys()
                .forEach(setting -> report(Finding.warning(
                        setting.place(),
                        setting.key() + " is ignored, since StdLoc.profiles does not name its profile")));
    }

    private void checkHypo71(Set<String> names, ProfileOptions options, Session session, Settings settings) {
        names.forEach(name -> checkProfile(options, settings, name));
        if (!profile.isNamed()) {
            if (!names.contains(settings.text("hypo71.defaultProfile", ""))) {
                checkProfile(options, settings, null);
            }
            new Profiles(settings, false).spareFiles().forEach(file -> checkSpare(options, settings, file));
        }
        checkEngine(session, settings);
    }

    private void checkNative(
            String locator, @Nullable String name, ProfileOptions options, Session session, Settings settings) {
        lines.add("");
        lines.add(locator + (name == null ? ", when no profile is asked for:" : " profile " + name + ":"));
        NativeLocators locators = new NativeLocators(
                settings, session.terminal().environment(), Log.of(message -> report(Finding.warning("", message))));
        attempt(() -> options.prepare(locator, locators, name)
                .effective()
                .forEach(setting -> show(setting.key(), setting.text(), setting.place())));
    }

    private void checkProfile(ProfileOptions options, Settings settings, @Nullable String name) {
        lines.add("");
        lines.add(name == null ? "When no profile is asked for:" : "Profile " + name + ":");
        attempt(() -> {
            LoadedProfile loaded = options.load(settings, name);
            Origin.Method method = loaded.candidate().method();
            lines.add("  " + loaded.source() + ", with methodID " + method.methodId() + " and earthModelID "
                    + method.earthModelId());
            loaded.values().forEach(value -> show(value.key().toString(), value.text(), value.place()));
            loaded.findings().forEach(this::report);
        });
    }

    /** No run uses this file, so nothing in it is an error. */
    private void checkSpare(ProfileOptions options, Settings settings, Path file) {
        try {
            LoadedProfile loaded = options.load(settings, file.toString());
            if (loaded.values().stream().anyMatch(value -> value.key() == Key.CRUSTAL_VELOCITY_MODEL)) {
                lines.add("");
                lines.add("Not configured: " + file);
                loaded.findings()
                        .forEach(finding -> report(
                                finding.severity() == Finding.Severity.ERROR
                                        ? Finding.warning(finding.place(), finding.message())
                                        : finding));
            }
        } catch (InputException unreadable) {
            // It may not be a profile at all.
        }
    }

    private void checkEngine(Session session, Settings settings) {
        lines.add("");
        lines.add("Engine:");
        attempt(() -> {
            try (Engine opened = engine.open(session.terminal(), settings, List.of())) {
                SelfTest.run(opened, engine.timeLimit(settings));
                lines.add("  " + opened.name() + " runs, and locates a test event");
            }
        });
    }

    /** What would stop another command is one more finding here. */
    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (InputException | EngineException e) {
            report(Finding.error("", String.valueOf(e.getMessage())));
        }
    }

    private void show(String key, String value, String place) {
        lines.add(String.format(Locale.ROOT, "  %-56s # %s", key + " = " + value, place));
    }

    /** A finding about the default file is shown with the first profile that uses it; an error with every one. */
    private void report(Finding finding) {
        if (findings.add(finding) || finding.severity() == Finding.Severity.ERROR) {
            lines.add("  " + finding.severity().name().toLowerCase(Locale.ROOT) + ": " + finding);
        }
    }

    private long count(Finding.Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }
}
