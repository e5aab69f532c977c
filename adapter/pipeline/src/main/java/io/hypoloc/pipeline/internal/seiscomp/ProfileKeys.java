package io.hypoloc.pipeline.internal.seiscomp;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.locators.ExternalEntry;
import io.hypoloc.pipeline.internal.session.Session;
import java.util.Objects;

/**
 * Finds the {@code hypo71.*} keys of a profile, whether scolv or screloc has them. Otherwise a bundled profile of the same
 * name, or the default control file, would silently stand in for the user's crust.
 *
 * @param module the program whose files the session has read
 * @param isNamed the user chose that program, so the other's keys are only pointed out
 */
public record ProfileKeys(String module, boolean isNamed) {
    private static final String HYPO71 = "Hypo71";
    private static final String TOPIC = "profiles of scolv and screloc";

    /** The command of {@code external} is itself an entry of External, so screloc's choice of an entry is nothing to it. */
    public static void dropScrelocsChoice(Session session) {
        Settings settings = session.settings();
        if (ExternalEntry.ofScreloc(settings).isPresent()) {
            session.set(ExternalEntry.PROFILE_KEY, "", "");
        }
        if (ExternalEntry.isScrelocsLocator(settings)) {
            session.set(ExternalEntry.LOCATOR_KEY, "", "");
        }
    }

    /** {@code callerIsUnknown}: either program may be asking, so both have an equal claim. */
    public void complete(LocatorOptions options, boolean callerIsUnknown, Session session) {
        Settings own = ExternalEntry.resolved(session.settings());
        String asked = Objects.requireNonNullElse(options.profile(), own.text(ExternalEntry.PROFILE_KEY, ""));
        ModuleProfile here = ModuleProfile.of(own, asked);
        String locator = Objects.requireNonNullElse(options.locator(), own.text(ExternalEntry.LOCATOR_KEY, HYPO71));
        boolean weighsBoth = callerIsUnknown && !isNamed;
        if (!(weighsBoth || (!asked.isEmpty() && !here.isConfigured())) || !locator.equalsIgnoreCase(HYPO71)) {
            return;
        }
        String other = ModuleProfile.otherThan(module);
        Settings theirs;
        try {
            theirs = ModuleProfile.settingsOf(other, session.terminal().environment());
        } catch (InputException unreadable) {
            session.messages()
                    .warn(TOPIC, "cannot look for the profile in " + other + "'s files: " + unreadable.getMessage());
            return;
        }
        ModuleProfile there = ModuleProfile.of(theirs, asked);
        String profile = there.name().isEmpty() ? "the default profile" : "the profile " + there.name();
        if (there.saysMoreThan(here) && (weighsBoth || there.isConfigured())) {
            if (isNamed) {
                session.messages()
                        .warn(
                                TOPIC,
                                profile + " is configured for " + other + " and not for " + module
                                        + ", so that one is not used; give --module " + other + " for it");
            } else {
                session.messages().info(profile + " is taken from " + other + ".cfg");
                adopt(theirs, session);
            }
        } else if (weighsBoth && there.contradicts(here)) {
            session.messages()
                    .warn(
                            TOPIC,
                            module + " and " + other + " configure " + profile + " differently, and " + module
                                    + "'s is used; say which with --module");
        }
    }

    /** The keys of the command line stay on top. */
    private static void adopt(Settings theirs, Session session) {
        theirs.all().stream()
                .filter(setting -> setting.key().startsWith("hypo71.") && !session.hasKey(setting.key()))
                .forEach(session.configuration()::put);
    }
}
