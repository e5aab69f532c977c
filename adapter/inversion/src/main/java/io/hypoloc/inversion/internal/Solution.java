package io.hypoloc.inversion.internal;

import java.util.List;

/**
 * A crust with its delays, and the events located in it.
 *
 * @param rounds that it took to get here
 * @param settled false if the rounds ran out
 */
record Solution(Earth earth, List<EventFit> fits, ErrorModel errors, int rounds, boolean settled) {
    private static final int ERROR_ROUNDS = 3;

    /** Locates events again from where they were. */
    static Solution relocated(Earth earth, List<EventFit> fits, ErrorModel errors, Workers workers) {
        return new Solution(
                earth,
                workers.map(fits, fit -> HypocenterSearch.refine(fit.event(), fit, earth, errors)),
                errors,
                0,
                true);
    }

    /** Searches for each event anew, and keeps its old place if that is still the best. */
    Solution searched(Workers workers) {
        return with(workers.map(fits, fit -> HypocenterSearch.search(fit.event(), earth, errors, fit)));
    }

    /** Fits the error model and the events to each other, in a crust that is held. */
    Solution withOwnErrors(Workers workers) {
        Solution now = this;
        for (int round = 0; round < ERROR_ROUNDS; round++) {
            now = relocated(earth, now.fits, now.errors.fittedTo(now.fits), workers);
        }
        return now;
    }

    /** Tries other depths for each event. */
    Solution atOtherDepths(Workers workers) {
        return with(workers.map(fits, fit -> HypocenterSearch.atOtherDepths(fit, earth, errors)));
    }

    Solution with(List<EventFit> otherFits) {
        return new Solution(earth, otherFits, errors, rounds, settled);
    }

    double misfit(ErrorModel model) {
        double sum = 0;
        for (EventFit fit : fits) {
            sum += fit.misfit(model);
        }
        return sum;
    }
}
