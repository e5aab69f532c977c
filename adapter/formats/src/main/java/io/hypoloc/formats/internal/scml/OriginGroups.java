package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.io.TempIndex;
import io.hypoloc.model.internal.event.EventOrigin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which origins of SCML are those of one event. SCML lists them apart from their events, and screloc gives a new origin no
 * event at all; so an origin that no event names joins its source, or an earlier origin of the same picks.
 *
 * @param <E> what the reader keeps of an event
 * @param <O> and of an origin
 */
final class OriginGroups<E, O> {
    private final List<Group<E, O>> events = new ArrayList<>();
    private final Map<String, Group<E, O>> named = new HashMap<>();
    private final List<Member<O>> members = new ArrayList<>();

    /** {@code event} is absent for origins that belong to none. */
    record Group<E, O>(@Nullable E event, List<O> origins) {}

    /** {@code ties} are what it shares with other origins of its event, the surest first. */
    private record Member<O>(O origin, String id, List<String> ties) {}

    void addEvent(E event, Collection<String> originIds) {
        Group<E, O> group = new Group<>(event, new ArrayList<>(2));
        events.add(group);
        originIds.forEach(id -> named.putIfAbsent(id, group));
    }

    void addOrigin(O kept, EventOrigin origin) {
        List<String> ties = new ArrayList<>(3);
        if (origin.sourceId() != null) {
            ties.add("origin " + origin.sourceId());
        }
        if (!origin.arrivals().isEmpty()) {
            ties.add("picks "
                    + origin.picks().stream()
                            .mapToLong(pick -> TempIndex.hash(pick.id()) >>> 16)
                            .sum());
        }
        origin.firstPPickId().ifPresent(id -> ties.add("first " + id));
        members.add(new Member<>(kept, origin.id(), ties));
    }

    /** To be called once. In the order of their first origins; events without an origin come last. */
    List<Group<E, O>> groups() {
        List<Group<E, O>> groups = new ArrayList<>();
        Map<String, Group<E, O>> byTie = new HashMap<>();
        for (Member<O> member : members) {
            Group<E, O> group = Stream.concat(
                            Stream.ofNullable(named.get(member.id)),
                            member.ties.stream().map(byTie::get))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseGet(() -> new Group<>(null, new ArrayList<>(2)));
            if (group.origins.isEmpty()) {
                groups.add(group);
            }
            group.origins.add(member.origin);
            byTie.putIfAbsent("origin " + member.id, group);
            member.ties.forEach(tie -> byTie.putIfAbsent(tie, group));
        }
        events.stream().filter(event -> event.origins.isEmpty()).forEach(groups::add);
        return groups;
    }
}
