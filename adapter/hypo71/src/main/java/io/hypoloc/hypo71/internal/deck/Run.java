package io.hypoloc.hypo71.internal.deck;

import io.hypoloc.hypo71.internal.card.Start;
import io.hypoloc.model.Station;

/** One event from one starting point. */
public record Run(DeckEvent event, Start start) {
    /** What all runs of a deck must share, because a deck states it once. */
    public record Frame(double elevationFactor, boolean startsAtEpicentre, boolean south, boolean west) {}

    public Frame frame() {
        Start.Epicentre at = start.epicentre();
        return new Frame(
                event.cards().elevationFactor(),
                at != null,
                at != null && at.latitudeDeg() < 0,
                at != null && at.longitudeDeg() < 0);
    }

    /** Whether the first station card would give the trial epicentre a wrong hemisphere. */
    public boolean needsAnchor() {
        Frame frame = frame();
        Station first = event.cards().cards().get(0).station();
        return frame.startsAtEpicentre()
                && (frame.south() != (first.latitudeDeg() < 0) || frame.west() != (first.longitudeDeg() < 0));
    }
}
