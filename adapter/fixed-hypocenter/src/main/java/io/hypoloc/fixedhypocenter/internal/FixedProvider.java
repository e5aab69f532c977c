package io.hypoloc.fixedhypocenter.internal;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.CheckReport;
import io.hypoloc.model.internal.locator.KeyValueProvider;
import io.hypoloc.model.internal.locator.LocatorContext;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.ConfiguredTimes;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sets up FixedHypocenter. Its profile is BACKEND/MODEL, or a file of settings whose key "profile" is that. */
public final class FixedProvider extends KeyValueProvider {
    @Override
    public String name() {
        return "FixedHypocenter";
    }

    @Override
    protected List<String> bundled() {
        return List.of("blast", "teleseismic");
    }

    @Override
    protected Ready prepare(LocatorContext context, @Nullable String asked) {
        Path table = context.options().model();
        if (table != null && context.options().profile() != null) {
            throw new InputException(
                    "--model and --profile both name FixedHypocenter's travel times; expected one of them, and --set for other settings");
        }
        String name = table != null ? "layered/" + table : asked;
        if (name == null) {
            throw new InputException("FixedHypocenter needs --profile: " + expected(context));
        }
        Optional<Settings> file = context.files().profile(name, this, bundled());
        Setting named = Setting.of("the profile", name, table != null ? "--model" : "--profile");
        String needsKey = "a file with the key profile = BACKEND/MODEL";
        Setting profile = file.map(own -> own.find("profile").orElseThrow(() -> named.refusal(needsKey)))
                .orElse(named);
        TravelTimes model = ConfiguredTimes.open(
                        profile, file.map(context::overlaidBy).orElse(context))
                .orElseThrow(() -> profile.refusal(file.isPresent() ? needsKey : expected(context)));
        FixedSettings settings =
                settings(context, file.map(KeyValueProvider::ownKeys).orElse(List.of()));
        String modelName = Text.withoutFolders(profile.text().split("/", 2)[1]);
        return new Ready(
                new FixedHypocenter(settings, model, modelName, context.log()),
                DelayedTimes.delaysOf(model),
                settings.effective());
    }

    /** The keys hold for all profiles, so they are judged even if there is none. */
    @Override
    protected void checkUnreadKeys(LocatorContext context, boolean anyProfile, CheckReport report) {
        if (!anyProfile) {
            report.attempt(() -> settings(context, List.of()));
        }
    }

    private FixedSettings settings(LocatorContext context, List<Setting> ofFile) {
        List<Setting> given = new ArrayList<>(context.settings().under(name() + "."));
        given.addAll(ofFile);
        given.removeIf(setting -> setting.key().matches("profiles?"));
        given.addAll(overrides(context));
        return FixedSettings.of(given, context.files()::time);
    }

    private String expected(LocatorContext context) {
        List<String> locsat = context.settings().list("LOCSAT.profiles");
        String examples = listed(context).isEmpty()
                ? "LOCSAT/" + String.join(" or LOCSAT/", locsat.isEmpty() ? List.of("iasp91", "tab") : locsat)
                : String.join(" or ", listed(context));
        return "BACKEND/MODEL, such as " + examples + ", a file, or a bundled profile (" + String.join(", ", bundled())
                + ")";
    }
}
