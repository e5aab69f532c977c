package io.hypoloc.pipeline.internal.seiscomp;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import io.hypoloc.pipeline.internal.locators.ExternalEntry;
import io.hypoloc.pipeline.internal.session.Messages;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The Hypo71 profiles of scolv and screloc, and the command that locates with each. */
final class OfferedProfiles {
    /** SeisComP splits a command at blanks, and has no way to quote within it. */
    private static final Pattern FIT_WORD = Pattern.compile("[^\\s\"\\\\$]+");

    private static final Pattern FIT_NAME = Pattern.compile("[^\\s\"\\\\$:,#{}-][^\\s\"\\\\$:,#{}]*");

    private final Map<String, Configuration> modules;
    private final List<String> names = new ArrayList<>();

    /**
     * A profile as one program is to use it.
     *
     * @param profile empty for the default control file
     * @param module the program whose files have its keys
     */
    record Offer(String entryName, String profile, String module) {
        /** {@code options} are those that all profiles share. */
        ExternalEntry entry(String launcher, List<String> options) {
            List<String> command = new ArrayList<>(List.of(launcher, "external", "--resident", "--module", module));
            command.addAll(options);
            // screloc.cfg may choose another locator, with a profile of its own.
            command.addAll(List.of("--locator", "Hypo71"));
            command.addAll(
                    profile.isEmpty()
                            ? List.of("--" + ExternalEntry.PROFILE_KEY + "=")
                            : List.of("--profile", profile));
            return new ExternalEntry(entryName, command);
        }
    }

    /** Refuses an installation without any profile. */
    OfferedProfiles(Configuration scolv, Configuration screloc, Messages messages) {
        modules = Map.of(ModuleProfile.SCOLV, scolv, ModuleProfile.SCRELOC, screloc);
        Set<String> configured = new LinkedHashSet<>(Profiles.configuredNames(scolv.settings()));
        configured.addAll(Profiles.configuredNames(screloc.settings()));
        for (String name : configured) {
            if (FIT_NAME.matcher(name).matches()) {
                names.add(name);
            } else {
                messages.warnAlways("the profile " + Text.quote(name)
                        + " is left out, since External cannot take that name; rename it");
            }
        }
        if (configured.isEmpty() && (hasDefaultFile(scolv.settings()) || hasDefaultFile(screloc.settings()))) {
            names.add("");
        }
        if (names.isEmpty()) {
            throw new InputException(
                    "found no Hypo71 profile to offer in global.cfg, scolv.cfg or screloc.cfg; expected"
                            + " hypo71.profiles or " + Profiles.DEFAULT_FILE);
        }
    }

    static boolean fitsACommand(String word) {
        return FIT_WORD.matcher(word).matches();
    }

    private static boolean hasDefaultFile(Settings settings) {
        return Files.exists(settings.path(Profiles.DEFAULT_FILE, Profiles.USUAL_DEFAULT_FILE));
    }

    Configuration configurationOf(String module) {
        return requireNonNull(modules.get(module));
    }

    /** A program keeps its own version of a profile, and gets the other's where it has none. */
    List<Offer> to(String module) {
        String other = ModuleProfile.otherThan(module);
        List<Offer> offers = new ArrayList<>();
        for (String name : names) {
            ModuleProfile own = ModuleProfile.of(configurationOf(module).settings(), name);
            ModuleProfile theirs = ModuleProfile.of(configurationOf(other).settings(), name);
            String holder = own.equals(theirs) ? ModuleProfile.SCOLV : theirs.saysMoreThan(own) ? other : module;
            offers.add(new Offer(entryName(name.isEmpty() ? "default" : name), name, holder));
        }
        return offers;
    }

    /** An earlier entry for hypoloc is replaced, but another program keeps its name. */
    private String entryName(String profile) {
        boolean isTaken = modules.values().stream()
                .flatMap(module -> ExternalEntry.all(module.settings()).stream())
                .anyMatch(entry -> entry.name().equals(profile) && !entry.runsHypoloc());
        return isTaken ? profile + "-hypoloc" : profile;
    }
}
