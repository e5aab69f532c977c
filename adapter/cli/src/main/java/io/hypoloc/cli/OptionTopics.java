package io.hypoloc.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The order of a command's options in its help, under headings, with the everyday ones first. */
final class OptionTopics {
    /** A shorter list is taken in at a glance. */
    private static final int FEWEST_TO_GROUP = 16;

    private static final String EVERYDAY = "Everyday options";
    private static final String LOCATING = "Locating";

    /** An option that is not named here is its command's own, and follows the everyday ones. */
    private static final List<Topic> TOPICS = List.of(
            new Topic(
                    EVERYDAY,
                    "--events --stations --model --profile --locator --output --format --magnitudes --report"),
            new Topic(
                    "Selecting events",
                    "--max-gap --max-rms --min-phases --max-error --drop-doubtful --begin --end --origin-id --preferred-only"),
            new Topic(
                    LOCATING,
                    "--delays --set --fixed-depth --max-dist --ignore-initial-location --use-weight --streams-set-unused --station-position --threads"),
            new Topic(
                    "The result",
                    "--arrivals --set-preferred --replace --drop-failure --origin-id-suffix --evaluation-mode --scml-version --formatted --save-profile --strict"),
            new Topic("What plain-text files leave open", "--year-pivot --code-uncertainties --date-order"),
            new Topic("SeisComP", "--database --event-id --config-file --module --plugins --console"),
            new Topic("Hypo71's engine", "--legacy --against --engine --engine-timeout --keep-runs --batch-size"),
            new Topic("Messages", "--help -v --quiet --verbosity --debug"));

    private record Topic(String heading, String options) {}

    private OptionTopics() {}

    /** The options that help shows, by heading. A short list has one heading. */
    static Map<String, List<OptionSpec>> of(CommandLine.Model.CommandSpec command) {
        List<OptionSpec> own = new ArrayList<>(command.options().stream()
                .filter(option -> !option.hidden())
                .sorted(Comparator.comparingInt(OptionSpec::order))
                .toList());
        if (own.size() < FEWEST_TO_GROUP) {
            return Map.of("Options", own);
        }
        Map<String, List<OptionSpec>> topics = new LinkedHashMap<>();
        for (Topic topic : command.name().equals("convert") ? ofConvert() : TOPICS) {
            List<OptionSpec> options = Stream.of(topic.options.split(" "))
                    .map(command::findOption)
                    .filter(own::contains)
                    .toList();
            own.removeAll(options);
            topics.put(topic.heading, options);
            if (topic.heading.equals(EVERYDAY)) {
                topics.put("Options of " + command.name(), own);
            }
        }
        topics.values().removeIf(List::isEmpty);
        return topics;
    }

    /** It locates nothing, so what chooses a crust matters only for a deck. */
    private static List<Topic> ofConvert() {
        List<Topic> topics = new ArrayList<>(TOPICS);
        topics.set(0, new Topic(EVERYDAY, "--output --format --events --stations --scml-version"));
        topics.replaceAll(topic -> topic.heading.equals(LOCATING)
                ? new Topic("Writing a deck", "--model --profile --locator --legacy " + topic.options)
                : topic);
        return topics;
    }

    /** In place of picocli's one list. */
    static String render(CommandLine.Help help) {
        StringBuilder text = new StringBuilder();
        of(help.commandSpec())
                .forEach((heading, options) -> text.append('\n')
                        .append(heading)
                        .append(":\n")
                        .append(help.optionListExcludingGroups(
                                options, help.createDefaultLayout(), null, help.parameterLabelRenderer())));
        return text.toString();
    }
}
