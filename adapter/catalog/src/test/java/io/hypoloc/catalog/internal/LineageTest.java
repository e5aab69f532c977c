package io.hypoloc.catalog.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.event.CreationInfo;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.FailureComment;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineageTest {
    private static final Outcome.NotLocated FAILURE = new Outcome.NotLocated(Outcome.Reason.TOO_FEW_PICKS, "why");

    /** All origins of these tests share their first P. */
    private static EventOrigin origin(String id, String author, int createdDay, Origin.Comment... comments) {
        EventOrigin plain = EventOrigin.of(new Position(Instant.EPOCH, 1.0, 2.0, 3.0), false, OriginErrors.NONE, null);
        return new EventOrigin(
                id,
                "",
                plain.position(),
                plain.errors(),
                plain.fixed(),
                null,
                null,
                new Origin.Remarks(null, null, List.of(comments)),
                new CreationInfo("", author, Instant.ofEpochSecond(86_400L * createdDay), false),
                List.of(EventArrival.of(EventPick.missing("pick"), "P")));
    }

    private static Origin.Comment from(String id) {
        return new Origin.Comment(EventOrigin.SOURCE_COMMENT, id);
    }

    private static Event event(String preferredId, EventOrigin... origins) {
        return Event.of("e", origins[0], false, null).withOrigins(List.of(origins), preferredId);
    }

    /** "ID=ORIGIN", or "ID:" and the reason. */
    private static List<String> entries(Event... events) {
        Lineage lineage = new Lineage(List.of(events));
        return Stream.of(events)
                .flatMap(event -> lineage.entries(event, true).stream())
                .map(entry -> entry.id()
                        + (entry.origin() != null
                                ? "=" + entry.origin().id()
                                : ":" + entry.failure().explanation()))
                .toList();
    }

    @Test
    void anOrdinaryCatalogueGivesEveryEventsPreferredOrigin() {
        assertThat(entries(
                        event("B", origin("A", "scautoloc", 1), origin("B", "analyst", 2)),
                        event("D", origin("C", "scautoloc", 1), origin("D", "analyst", 2)),
                        event("E", origin("E", "scautoloc", 1))))
                .containsExactly("B=B", "D=D", "E=E");
    }

    @Test
    void aLaterOriginThatItsEventDoesNotPreferIsScrelocsAndCostsNoOtherEvent() {
        assertThat(entries(
                        event("A", origin("A", "analyst", 1), origin("B", "screloc", 2)),
                        event("C", origin("C", "analyst", 1))))
                .containsExactly("A=B", "C=C");
    }

    @ParameterizedTest
    @CsvSource({"A/new,screloc,false", "B,screloc,true", "B,hypoloc,false", "B,hypoloc@host,false"})
    void oneMarkedOriginMakesTheOtherEventsNotLocated(String id, String author, boolean namesSource) {
        EventOrigin successor = namesSource ? origin(id, author, 9, from("A")) : origin(id, author, 9);
        assertThat(entries(event("C", origin("C", "analyst", 2)), event(id, origin("A", "analyst", 1), successor)))
                .containsExactly("C:the file has no new origin for it", "A=" + id);
    }

    @Test
    void relocationsThatAreOlderThanOtherEventsLeaveThoseIn() {
        assertThat(entries(
                        event("B", origin("A", "scautoloc", 1), origin("B", "hypoloc", 2, from("A"))),
                        event("C", origin("C", "analyst", 3))))
                .containsExactly("A=B", "C=C");
    }

    @Test
    void eachOfTwoInputOriginsHasItsOwnSuccessorThoughNoneIsNamed() {
        assertThat(entries(event(
                        "B",
                        origin("A", "scautoloc", 1),
                        origin("B", "analyst", 2),
                        origin("C", "hypoloc", 3),
                        origin("D", "hypoloc", 4))))
                .containsExactly("A=C", "B=D");
    }

    @Test
    void aFailureOutdatesTheSuccessorOfAnEarlierRun() {
        assertThat(entries(event(
                        "A",
                        origin("A", "analyst", 1, FailureComment.of(FAILURE)),
                        origin("B", "hypoloc", 2, from("A")))))
                .containsExactly("A:why");
    }

    @Test
    void aResultInWhichAllFailedGivesNoInputOrigin() {
        assertThat(entries(
                        event("A", origin("A", "analyst", 1, FailureComment.of(FAILURE))),
                        event("B", origin("B", "analyst", 1))))
                .containsExactly("A:why", "B:the file has no new origin for it");
    }
}
