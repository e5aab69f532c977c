package io.hypoloc.pipeline.internal.relocate;

import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.hypo71.internal.Hypo71Provider;
import io.hypoloc.hypo71.internal.profile.PluginKeys;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.CheckReport;
import io.hypoloc.model.internal.locator.Finding;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorProvider;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import io.hypoloc.pipeline.internal.locators.MisspeltKeys;
import io.hypoloc.pipeline.internal.locators.Providers;
import io.hypoloc.pipeline.internal.results.OriginNamer;
import io.hypoloc.pipeline.internal.seiscomp.ExternalCheck;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Shows what the configuration amounts to, and what is wrong with it. */
public final class Check {
    private static final List<String> FLAGS = List.of(
            "reloc.useWeight", "reloc.adoptFixedDepth", "reloc.storeSourceOriginID", "reloc.ignoreRejectedOrigins");
    private static final String SHOWN_KEYS =
            "(hypo71|hypoloc|reloc|doubts)\\..*|picks\\.streamsSetUnused|agencyID|author|publicIDPattern";

    private Check() {}

    /**
     * With a profile among the options, checks that one alone; otherwise all that are configured, of every locator.
     */
    public static Status run(LocatorOptions options, ExternalCheck external, Session session) {
        Configuration configuration = session.configuration();
        Map<String, String> environment = session.terminal().environment();
        Settings settings = configuration.settings();
        CheckReport report = new CheckReport();
        List<String> files = configuration.files().stream().map(Path::toString).toList();
        report.heading("Configuration: " + (files.isEmpty() ? "no file" : String.join(", ", files)));
        settings.all().stream()
                .filter(setting -> setting.key().matches(SHOWN_KEYS))
                .forEach(setting -> report.value(setting.key(), String.join(", ", setting.items()), setting.place()));
        Log log = Log.of(message -> report.add(Finding.warning("", message)));
        configuration.remarks().forEach(remark -> log.warn("", remark));
        PluginKeys.judge(settings).forEach(report::add);
        MisspeltKeys.find(settings).forEach(report::add);
        FLAGS.forEach(key -> report.attempt(() -> settings.flag(key)));
        report.attempt(() -> new OriginNamer(settings, PluginKeys.idPattern(settings), id -> false, environment, log));
        report.attempt(() -> new LocatorSetup(options, configuration, environment, log).judge());
        LocatorProvider chosen = Providers.ALL.get(0);
        try {
            chosen = Providers.chosen(options.locator(), settings);
        } catch (InputException unknown) {
            log.warn("", unknown.getMessage() + ", so relocate needs --locator");
            // screloc's profile is then that other locator's.
            session.set("reloc.profile", "", "");
        }
        // --set, --model and --delays are meant for the chosen locator.
        LocatorOptions plain = new LocatorOptions(null, null, null, null, Map.of(), false, options.engine());
        for (LocatorProvider provider : Providers.ALL) {
            boolean isChosen = provider.equals(chosen);
            if (isChosen || options.profile() == null) {
                LocatorSetup setup = new LocatorSetup(isChosen ? options : plain, configuration, environment, log);
                report.attempt(
                        () -> provider.check(setup.context(provider instanceof Hypo71Provider), isChosen, report));
            }
        }
        if (options.profile() == null) {
            report.attempt(() -> external.addTo(report, session));
        }
        report.heading(Arrays.stream(Finding.Severity.values())
                .map(severity ->
                        Text.count(report.count(severity), severity.name().toLowerCase(Locale.ROOT)))
                .collect(Collectors.joining(", ", "", ".")));
        session.terminal().print(report.lines());
        return Status.of(report.count(Finding.Severity.ERROR) == 0);
    }
}
