package io.hypoloc.calibration.internal.files;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.calibration.internal.shift.Choices;
import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.Ellipse;
import io.hypoloc.calibration.internal.shift.GroundTruth;
import io.hypoloc.calibration.internal.shift.Member;
import io.hypoloc.calibration.internal.shift.Variances;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads ground truth from MLOC's command file, or from the commands that its log prints. */
public final class MlocCommands {
    private static final int NUMBERS = 11;
    private static final double SAME_EVENT_S = 60;

    /** The log puts the event's number and its date in front. */
    private static final Pattern COMMAND = Pattern.compile(
            "(?i)\\s*(?:\\d{1,9}\\s+(\\d{4})\\s+(\\d\\d?)\\s+(\\d\\d?)\\s+(?=cal))?([a-z]\\w*)(?:[\\s,]+(.*))?");

    /** {@code cali} is the old name of {@code cale}. Any other letter is a mistyped kind, which must not be passed over. */
    private static final Pattern CALIBRATION = Pattern.compile("cal[a-z_]");

    private final String fileName;
    private final List<Command> commands = new ArrayList<>();
    private Choices.@Nullable Type type;
    private int opened;
    private String lastOpening;
    private boolean hasMembers;
    private boolean killed;
    private boolean memberKilled;

    /** @param member the number of the open event; 0 before the first */
    private record Command(
            String place, int member, @Nullable LocalDate day, GroundTruth.Kind kind, List<Double> numbers) {
        Instant timeNear(Member event) {
            double ofDayS = MlocTime.ofDayS(numbers.get(0), numbers.get(1), numbers.get(2));
            return day == null ? MlocTime.nearest(event.hypocenter().time(), ofDayS) : MlocTime.at(day, ofDayS);
        }

        GroundTruth of(Member event) {
            return new GroundTruth(
                    event.id(),
                    place,
                    kind,
                    timeNear(event),
                    numbers.get(3),
                    numbers.get(4),
                    numbers.get(5),
                    Variances.of(
                            new Ellipse(numbers.get(6), numbers.get(7), numbers.get(8)),
                            numbers.get(9),
                            numbers.get(10)));
        }
    }

    public MlocCommands(String fileName, String text) {
        this.fileName = fileName;
        lastOpening = fileName;
        List<String> lines = Text.plain(text).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher command = COMMAND.matcher(lines.get(i).split("!", 2)[0].strip());
            String place = fileName + ":" + (i + 1);
            try {
                if (command.matches()) {
                    obey(command, place);
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(place + ": " + e.getMessage(), e);
            }
        }
    }

    /** Whether the text holds any command that matters here. */
    public boolean isCommandFile() {
        return hasMembers || !commands.isEmpty() || type != null;
    }

    /** That of the last {@code ctyp}. */
    public Optional<Choices.Type> type() {
        return Optional.ofNullable(type);
    }

    /** Of several commands for one event, the last counts. */
    public List<GroundTruth> truths(Cluster cluster, Log log) {
        if (hasMembers && opened != cluster.rows().size()) {
            throw new InputException(lastOpening + ": the memb commands open " + Text.count(opened, "event")
                    + "; expected the " + cluster.rows().size() + " of " + cluster.fileName());
        }
        if (commands.stream().anyMatch(command -> command.day() != null)) {
            log.warn(
                    "logged commands",
                    fileName
                            + " has commands from MLOC's log; after an indirect calibration MLOC logs left-over depth and time errors, so check the last two numbers of each");
        }
        List<Member> members = cluster.members();
        Map<String, GroundTruth> truths = new LinkedHashMap<>();
        for (Command command : commands) {
            try {
                Member event = hasMembers && command.day() == null ? open(command, cluster) : byTime(command, members);
                truths.put(event.id(), command.of(event));
            } catch (IllegalArgumentException e) {
                throw new InputException(command.place() + ": " + e.getMessage(), e);
            }
        }
        return List.copyOf(truths.values());
    }

    private void obey(Matcher command, String place) {
        String name = command.group(4).toLowerCase(Locale.ROOT);
        String arguments = requireNonNullElse(command.group(5), "").toLowerCase(Locale.ROOT);
        if (name.equals("kill") && arguments.matches("(on|off)\\b.*")) {
            killed = arguments.startsWith("on");
        } else if (!killed && name.equals("memb")) {
            hasMembers = true;
            memberKilled = arguments.matches("kill\\b.*");
            opened += memberKilled ? 0 : 1;
            lastOpening = place;
        } else if (!killed && !memberKilled && name.equals("ctyp")) {
            type = switch (arguments) {
                case "1" -> Choices.Type.TRADITIONAL;
                case "2" -> Choices.Type.SYSTEMATIC;
                case "3" -> Choices.Type.OPTIMAL;
                default ->
                    throw new IllegalArgumentException("ctyp is " + Text.quote(arguments) + "; expected 1, 2 or 3");
            };
        } else if (!killed && !memberKilled && CALIBRATION.matcher(name).matches()) {
            LocalDate day = command.group(1) == null
                    ? null
                    : MlocTime.day(
                            Integer.parseInt(command.group(1)),
                            Integer.parseInt(command.group(2)),
                            Integer.parseInt(command.group(3)));
            commands.add(new Command(
                    place,
                    opened,
                    day,
                    GroundTruth.Kind.of(name.equals("cali") ? "e" : name.substring(3)),
                    numbers(name, arguments)));
        }
    }

    private static List<Double> numbers(String name, String arguments) {
        List<Double> numbers = new ArrayList<>();
        for (String word : Pattern.compile("[\\s,]+")
                .splitAsStream(arguments)
                .filter(word -> !word.isEmpty())
                .toList()) {
            Double value = Numbers.parse(word);
            if (value == null) {
                throw new IllegalArgumentException(name + " has " + Text.quote(word) + "; expected a finite number");
            }
            numbers.add(value);
        }
        if (numbers.size() != NUMBERS) {
            throw new IllegalArgumentException(
                    name + " has " + Text.count(numbers.size(), "number")
                            + "; expected eleven: hour, minute, second, latitude, longitude, depth, azimuth of the minor axis, semi-minor and semi-major axis, depth error, time error");
        }
        return numbers;
    }

    private static Member open(Command command, Cluster cluster) {
        if (command.member() == 0) {
            throw new IllegalArgumentException("the command belongs to no event; expected it after a memb");
        }
        Cluster.Row row = cluster.rows().get(command.member() - 1);
        if (row instanceof Member member) {
            return member;
        }
        throw new IllegalArgumentException(
                "its event, at " + row.place() + ", was not located and cannot be a calibration event");
    }

    private static Member byTime(Command command, List<Member> members) {
        List<Member> near = members.stream()
                .filter(event ->
                        Math.abs(Durations.secondsBetween(event.hypocenter().time(), command.timeNear(event)))
                                <= SAME_EVENT_S)
                .limit(2)
                .toList();
        if (near.size() != 1) {
            throw new IllegalArgumentException((near.isEmpty()
                            ? "no event is"
                            : "several events, such as " + near.get(0).id() + " and "
                                    + near.get(1).id() + ", are")
                    + " within " + Numbers.format(SAME_EVENT_S) + " s of this time"
                    + (command.day() == null ? " of day" : "") + "; expected one, or a memb line per event");
        }
        return near.get(0);
    }
}
