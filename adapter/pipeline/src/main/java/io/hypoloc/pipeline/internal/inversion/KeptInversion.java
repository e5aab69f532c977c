package io.hypoloc.pipeline.internal.inversion;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.inversion.internal.CrustInversion;
import io.hypoloc.inversion.internal.Inversion;
import io.hypoloc.inversion.internal.InversionSummary;
import io.hypoloc.inversion.internal.TooFewEvents;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import io.hypoloc.pipeline.internal.locators.StartModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** An inversion for the library, which looks at the result before it writes it. */
public final class KeptInversion {
    private final StartModel start;
    private final Inversion found;

    /** As {@code invert --model crust}. {@code settings} are its options without their dashes, and those of --set. */
    public KeptInversion(
            List<Supplier<Event>> events, Requests requests, Path crust, Map<String, String> settings, Log log) {
        Map<String, String> overrides = new LinkedHashMap<>(settings);
        InvertOptions options = InvertOptions.takenFrom(overrides);
        LocatorOptions named =
                new LocatorOptions("Hypo71", null, crust, null, overrides, false, EngineChoice.of(EngineChoice.IN_JAR));
        start = new LocatorSetup(named, new Configuration(Map.of()), Map.of(), log).startModel();
        CrustInversion.Options solving = options.forStart(start);
        CrustInversion inversion =
                new CrustInversion(start.crust(), start.profile().delays(), solving);
        requests.warnOfIdle(start.profile().delays());
        events.forEach(event -> EventFeed.offer(event.get(), requests, inversion::offer, log));
        try {
            found = inversion.solve(Runtime.getRuntime().availableProcessors(), stage -> {});
        } catch (TooFewEvents e) {
            throw new InputException("no crust was derived: " + e.getMessage(), e);
        }
        InversionSummary.warnings(found, solving).forEach(warning -> log.warn("inversions", warning));
    }

    public Crust crust() {
        return found.general().crust();
    }

    public double rmsBeforeS() {
        return found.before().medianRmsS();
    }

    public double rmsAfterS() {
        return found.general().heldOut().medianRmsS();
    }

    public List<String> summary() {
        return InversionSummary.summary(found);
    }

    /** As {@code invert -o folder}. */
    public void write(Path folder) throws IOException {
        InversionFolder.save(folder, found, start);
    }
}
