package io.hypoloc.pipeline.internal.seiscomp;

import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.hypo71.internal.profile.PluginKeys;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.locators.ExternalEntry;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import io.hypoloc.pipeline.internal.seiscomp.OfferedProfiles.Offer;
import io.hypoloc.pipeline.internal.session.Messages;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Offers the Hypo71 profiles of a SeisComP through its locator External.
 *
 * @param launcher the path by which SeisComP is to call hypoloc, if not this installation's own
 * @param stations a file or folder of stations, in place of the live inventory
 */
public record SetupRun(
        Action action, @Nullable Path launcher, @Nullable Path stations) {
    private static final List<String> MODULES = List.of(ModuleProfile.SCOLV, ModuleProfile.SCRELOC);

    /** What to do with the lines. */
    public enum Action {
        PRINT,
        WRITE,
        UNDO
    }

    public Status run(Session session) {
        Map<String, String> environment = session.terminal().environment();
        String root = environment.getOrDefault("SEISCOMP_ROOT", "");
        if (root.isEmpty() || !Files.isDirectory(Path.of(root, "etc"))) {
            throw new InputException((root.isEmpty() ? "SEISCOMP_ROOT is not set" : root + " has no folder etc")
                    + "; expected SeisComP's folder in SEISCOMP_ROOT or after --seiscomp-root");
        }
        SetupPlan plan = new SetupPlan(environment);
        Messages messages = session.messages();
        if (action == Action.UNDO) {
            undo(plan, messages);
            return Status.DONE;
        }
        OfferedProfiles profiles = new OfferedProfiles(
                plan.configurationOf(ModuleProfile.SCOLV), plan.configurationOf(ModuleProfile.SCRELOC), messages);
        String program = program(session);
        Path absoluteRoot = Path.of(root).toAbsolutePath().normalize();
        Map<String, List<String>> options = new HashMap<>();
        for (String module : MODULES) {
            List<ExternalEntry> entries = profiles.to(module).stream()
                    .map(offer -> offer.entry(
                            program,
                            options.computeIfAbsent(offer.module(), holder -> options(absoluteRoot, holder, session))))
                    .toList();
            if (module.equals(ModuleProfile.SCOLV)) {
                plan.offerToAll(entries);
            }
            plan.offerTo(module, entries);
        }
        session.terminal()
                .print(plan.files().stream()
                        .filter(file -> !file.lines().isEmpty())
                        .flatMap(file ->
                                Stream.concat(Stream.of("# At the end of " + file.path()), file.lines().stream()))
                        .map(Text::withoutPasswords)
                        .toList());
        boolean allLoad = describe(profiles, session);
        if (action == Action.WRITE) {
            write(plan, messages);
        } else {
            messages.say(
                    plan.files().stream().anyMatch(EditedFile::changes)
                            ? "Nothing was changed. hypoloc setup --write adds the lines."
                            : "The lines are in place.");
        }
        return Status.of(allLoad);
    }

    private String program(Session session) {
        Path path =
                launcher != null ? launcher : session.terminal().bundledEngine().resolveSibling("hypoloc");
        if (!Files.isExecutable(path) || Files.isDirectory(path)) {
            throw new InputException(path + " is missing or not executable; expected hypoloc's launcher");
        }
        return word(path, "--launcher");
    }

    private static String word(Path path, String option) {
        String word = path.toAbsolutePath().normalize().toString();
        if (!OfferedProfiles.fitsACommand(word)) {
            throw new InputException("SeisComP cannot pass on a path with a blank, quote, backslash or $, such as "
                    + word + "; make a symbolic link to it elsewhere, and name that with " + option);
        }
        return word;
    }

    /** SeisComP's programs know their own folder without SEISCOMP_ROOT, so the command cannot count on that variable. */
    private List<String> options(Path root, String module, Session session) {
        List<String> options = new ArrayList<>();
        if (OfferedProfiles.fitsACommand(root.toString())) {
            options.addAll(List.of("--seiscomp-root", root.toString()));
        }
        if (stations != null && !Files.exists(stations)) {
            throw new InputException(
                    "--inventory-db: found no such file or folder; a database is named by the key database");
        }
        Optional.ofNullable(stations)
                .or(() -> LiveInventory.folderInPlaceOfDatabase(root, module, session))
                .ifPresent(path -> options.addAll(List.of("--inventory-db", word(path, "--inventory-db"))));
        return options;
    }

    /** Tells what the analyst will see. False if a profile cannot be read. */
    private static boolean describe(OfferedProfiles profiles, Session session) {
        Messages messages = session.messages();
        List<Offer> offers = MODULES.stream()
                .flatMap(module -> profiles.to(module).stream())
                .distinct()
                .toList();
        PreferredMethods methods = new PreferredMethods(
                ModuleProfile.settingsOf("scevent", session.terminal().environment()));
        boolean allLoad = true;
        messages.say("What the analyst will see differently:");
        messages.say(
                "- scolv gains the locator External. The plugin Hypo71 stays, and nothing changes until External is chosen.");
        for (Offer offer : offers) {
            Configuration configuration = profiles.configurationOf(offer.module());
            try {
                Profile profile = load(offer, configuration, session);
                String methodId = profile.method().methodId();
                messages.say("- Profile " + offer.entryName() + ": "
                        + Text.count(profile.layers().size(), "layer")
                        + ", earth model " + profile.method().earthModelId() + ", method " + methodId
                        + (methodId.equals(PreferredMethods.PLUGINS_METHOD) ? "." : ", where the plugin writes Hypo71.")
                        + (profile.misreadByPlugin()
                                ? " The plugin misreads some of its numbers, so locations will move; hypoloc check lists them."
                                : ""));
                methods.judge(offer.entryName(), methodId)
                        .ifPresent(finding -> messages.warnAlways(finding.toString()));
            } catch (InputException e) {
                messages.error("the profile " + offer.entryName() + " will not locate until this is mended: "
                        + e.getMessage());
                allLoad = false;
            }
        }
        Settings settings = profiles.configurationOf(offers.get(0).module()).settings();
        Stream.of(
                        "- Origins gain an error ellipse. Pg, Sg and an S without a P count, so events with such picks move.",
                        "- The profile is edited in its file: External has no settings dialog for it. The next location sees the edit.",
                        "- A failure reads \"external script exited with error\". Its cause is in "
                                + settings.text(PluginKeys.LOG_FILE, FailureLog.USUAL_FILE) + ".",
                        "- The first location after an idle hour takes about a second.",
                        "To switch screloc over, set reloc.locator = External and reloc.profile = "
                                + offers.get(0).entryName() + " (or another of the above) in screloc.cfg.")
                .forEach(messages::say);
        return allLoad;
    }

    private static Profile load(Offer offer, Configuration configuration, Session session) {
        configuration.set(ExternalEntry.LOCATOR_KEY, "", "");
        configuration.set(ExternalEntry.PROFILE_KEY, offer.profile(), "");
        LocatorOptions options = new LocatorOptions(
                null,
                null,
                null,
                null,
                Map.of(),
                false,
                LocatorOptions.EngineChoice.of(session.terminal().bundledEngine()));
        return new LocatorSetup(options, configuration, session.terminal().environment(), Log.SILENT).deckProfile();
    }

    private static void write(SetupPlan plan, Messages messages) {
        List<EditedFile> changing = changing(plan);
        for (EditedFile file : changing) {
            Optional<Path> backup = file.backUp();
            file.save();
            messages.say(backup.map(copy -> "Changed " + file.path() + "; the backup is " + copy + ".")
                    .orElse("Created " + file.path() + "."));
        }
        messages.say(
                changing.isEmpty()
                        ? "The lines are in place; nothing was changed."
                        : "scolv and screloc read the lines when they next start.");
    }

    private static void undo(SetupPlan plan, Messages messages) {
        List<EditedFile> changing = changing(plan);
        for (EditedFile file : changing) {
            file.save();
            messages.say("Removed the lines from " + file.path() + ".");
        }
        if (changing.isEmpty()) {
            messages.say("Found no lines by hypoloc setup; nothing was changed.");
        }
        Settings screloc = plan.configurationOf(ModuleProfile.SCRELOC).settings();
        if (ExternalEntry.isScrelocsLocator(screloc)
                && ExternalEntry.ofScreloc(screloc).isEmpty()) {
            messages.warnAlways("screloc still has reloc.locator = External; set it back to Hypo71");
        }
        if (ExternalEntry.all(screloc).stream().anyMatch(ExternalEntry::runsHypoloc)) {
            messages.warnAlways(ExternalEntry.KEY + " still calls hypoloc, from a line outside the marked ones");
        }
    }

    private static List<EditedFile> changing(SetupPlan plan) {
        List<EditedFile> changing =
                plan.files().stream().filter(EditedFile::changes).toList();
        changing.forEach(EditedFile::requireWritable);
        return changing;
    }
}
