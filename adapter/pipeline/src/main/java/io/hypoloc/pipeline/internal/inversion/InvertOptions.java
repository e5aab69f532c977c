package io.hypoloc.pipeline.internal.inversion;

import io.hypoloc.inversion.internal.CrustInversion;
import io.hypoloc.inversion.internal.PickRule;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Text;
import io.hypoloc.pipeline.internal.locators.StartModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code hypoloc invert}, as the user gave them.
 *
 * @param fixedLayers numbers from 1, ranges such as 2-4, or "all"
 * @param mostEvents absent for a number that suits the network
 */
public record InvertOptions(
        List<String> fixedLayers,
        boolean fixesVpVs,
        boolean fixesDelays,
        boolean forbidsSlowLayers,
        int starts,
        @Nullable Integer mostEvents,
        int leastCount) {
    private static final int USUAL_STARTS = 5;
    private static final int USUAL_LEAST_COUNT = 5;
    private static final int MOST_STARTS = 50;
    private static final int MOST_EVENTS = 20_000;

    public InvertOptions {
        if (starts < 1 || starts > MOST_STARTS) {
            throw new InputException("--starts is " + starts + "; expected 1 to " + MOST_STARTS);
        }
        if (mostEvents != null && (mostEvents < CrustInversion.LEAST_EVENTS || mostEvents > MOST_EVENTS)) {
            throw new InputException("--max-events is " + mostEvents + "; expected " + CrustInversion.LEAST_EVENTS
                    + " to " + MOST_EVENTS);
        }
        if (leastCount < 1) {
            throw new InputException("--min-count is " + leastCount + "; expected 1 or more");
        }
    }

    /** Removes from the library's settings those that are named as these options, without the leading dashes. */
    static InvertOptions takenFrom(Map<String, String> settings) {
        return new InvertOptions(
                take(settings, "fix-layers").map(Setting::items).orElse(List.of()),
                take(settings, "fix-vp-vs").map(Setting::flag).orElse(false),
                take(settings, "fix-delays").map(Setting::flag).orElse(false),
                take(settings, "no-low-velocity-layers").map(Setting::flag).orElse(false),
                take(settings, "starts").map(InvertOptions::count).orElse(USUAL_STARTS),
                take(settings, "max-events").map(InvertOptions::count).orElse(null),
                take(settings, "min-count").map(InvertOptions::count).orElse(USUAL_LEAST_COUNT));
    }

    private static Optional<Setting> take(Map<String, String> settings, String name) {
        return Optional.ofNullable(settings.remove(name)).map(value -> Setting.of(name, value, "the settings"));
    }

    private static int count(Setting setting) {
        int count = (int) setting.number();
        if (count != setting.number()) {
            throw setting.refusal("a whole number");
        }
        return count;
    }

    CrustInversion.Options forStart(StartModel start) {
        int layers = start.crust().layers().size();
        // A table's profile.conf gets distances that take in all picks.
        PickRule hypo71Picks = start.isTableOnly()
                ? PickRule.atAnyDistance(start.profile().usesS())
                : EventFeed.picksOf(start.profile());
        Set<Integer> fixed = new TreeSet<>();
        for (String list : fixedLayers) {
            for (String item :
                    Text.plain(list).strip().replaceAll("\\s*[-–]\\s*", "-").split("[,;\\s]+", -1)) {
                layersOf(item, layers).forEach(number -> fixed.add(number - 1));
            }
        }
        return new CrustInversion.Options(
                fixed, fixesVpVs, fixesDelays, forbidsSlowLayers, starts, mostEvents, leastCount, hypo71Picks);
    }

    private static IntStream layersOf(String item, int layers) {
        if (item.equalsIgnoreCase("all")) {
            return IntStream.rangeClosed(1, layers);
        }
        if (item.matches("\\d{1,4}(-\\d{1,4})?")) {
            int dash = item.indexOf('-');
            int first = Integer.parseInt(dash < 0 ? item : item.substring(0, dash));
            int last = Integer.parseInt(item.substring(dash + 1));
            if (first >= 1 && first <= last && last <= layers) {
                return IntStream.rangeClosed(first, last);
            }
        }
        throw new InputException(
                "--fix-layers has " + Text.quote(item) + "; expected numbers of layers from 1 at the top to " + layers
                        + ", ranges such as 1-" + layers + ", or all");
    }
}
