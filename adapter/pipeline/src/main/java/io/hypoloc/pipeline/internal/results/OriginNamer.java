package io.hypoloc.pipeline.internal.results;

import io.hypoloc.formats.internal.config.IdPattern;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.event.CreationInfo;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.NewOrigins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names and signs the new origins of one run. */
public final class OriginNamer {
    private static final Pattern AUTHOR_VARIABLE = Pattern.compile("@(appname|hostname|user|)@");

    private final String suffix;
    private final IdPattern pattern;
    private final String agencyId;
    private final String author;
    private final Predicate<String> isInInput;
    private final Set<String> given = new HashSet<>();
    private final Map<String, Integer> lastCopy = new HashMap<>();
    private final Log log;

    /** {@code ownPattern} is the locator's. Refuses a bad setting. */
    public OriginNamer(
            Settings settings,
            Optional<String> ownPattern,
            Predicate<String> isInInput,
            Map<String, String> environment,
            Log log) {
        suffix = settings.text("reloc.originIDSuffix", "");
        pattern = new IdPattern(ownPattern.orElse(settings.text("publicIDPattern", IdPattern.DEFAULT)));
        agencyId = settings.text("agencyID", "");
        author = AUTHOR_VARIABLE
                .matcher(settings.text("author", "hypoloc"))
                .replaceAll(variable -> Matcher.quoteReplacement(
                        switch (variable.group(1)) {
                            case "appname" -> "hypoloc";
                            case "hostname" -> hostName(environment);
                            case "user" -> System.getProperty("user.name");
                            default -> "@";
                        }));
        this.isInInput = isInInput;
        this.log = log;
    }

    /** {@code namesSource} adds a comment with {@code sourceId}. */
    public EventOrigin successor(String sourceId, Origin origin, boolean manual, boolean namesSource) {
        Instant now = Instant.now();
        String wanted = suffix.isEmpty() ? pattern.next(now) : sourceId + suffix;
        String id = wanted;
        while (isInInput.test(id) || !given.add(id)) {
            id = wanted + "." + (1 + lastCopy.merge(wanted, 1, Integer::sum));
        }
        if (!id.equals(wanted)) {
            log.warn("origin IDs already in use", "the ID " + wanted + " is in use, so the new origin is " + id);
        }
        return NewOrigins.store(
                origin, id, new CreationInfo(agencyId, author, now, manual), namesSource ? sourceId : null);
    }

    /** Java's own way to the host's name may ask a name server. */
    private static String hostName(Map<String, String> environment) {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        } catch (IOException notLinux) {
            return environment.getOrDefault("HOSTNAME", "localhost");
        }
    }
}
