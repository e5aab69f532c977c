package io.hypoloc.benchmark;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Station;
import io.hypoloc.stdloc.internal.StdLoc;
import io.hypoloc.stdloc.internal.StdLocSettings;
import io.hypoloc.traveltime.Ray;
import io.hypoloc.traveltime.TravelTimes;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Prints the processor time of StdLoc's searches, beside that of asking the back end once per pick and point. */
public final class SearchSpeed {
    private static final String LOCAL_BOX =
            " GridSearch.center=auto,auto,11 GridSearch.size=40,40,24 enableConfidenceEllipsoid=true GridSearch.numPoints=";
    private static final String WIDE_BOX =
            " GridSearch.center=auto,auto,21 GridSearch.size=200,200,40 GridSearch.misfitType=L2 GridSearch.numPoints=";
    static final List<Search> SEARCHES = List.of(
            new Search("homogeneous/uniform", "method=GridSearch" + LOCAL_BOX + "41,41,13"),
            new Search("homogeneous/uniform", "method=OctTree" + LOCAL_BOX + "11,11,7"),
            new Search(
                    "layered/arc",
                    "method=OctTree+LeastSquares OctTree.maxIterations=5000 OctTree.minCellSize=0.5" + LOCAL_BOX
                            + "11,11,7"),
            new Search("LOCSAT/iasp91", "method=GridSearch" + WIDE_BOX + "41,41,11"),
            new Search("LOCSAT/iasp91", "method=OctTree GridSearch.travelTimeError=0.1" + WIDE_BOX + "11,11,5"),
            new Search("libtau/iasp91", "method=GridSearch" + WIDE_BOX + "21,21,7"),
            new Search("libtau/iasp91", "method=GridSearch+LeastSquares" + WIDE_BOX + "3,3,2"),
            new Search(
                    "libtau/iasp91",
                    "method=OctTree GridSearch.travelTimeError=0.1 OctTree.maxIterations=10000 OctTree.minCellSize=0.2"
                            + WIDE_BOX + "11,11,5"),
            new Search(
                    "libtau/iasp91",
                    "method=OctTree+LeastSquares OctTree.maxIterations=5000 OctTree.minCellSize=1" + WIDE_BOX
                            + "11,11,5"));
    private static final int EVENTS = 10;
    private static final int ROUNDS = 5;
    private static final long WARM_UP_NS = 1_500_000_000L;

    /** A model as BACKEND/MODEL, and StdLoc's settings. */
    record Search(String model, String keys) {
        StdLocSettings settings() {
            return StdLocSettings.of("", Models.settings(keys));
        }

        List<LocationRequest> requests(TravelTimes times, int count) {
            return new Simulation(
                            times, keys.contains(LOCAL_BOX) ? Simulation.Network.LOCAL : Simulation.Network.REGIONAL, 1)
                    .events(count).stream().map(Simulation.Event::request).toList();
        }
    }

    /** Hides what kind of model it is, so that a search has to ask it for each ray. */
    record Plain(TravelTimes model) implements TravelTimes {
        @Override
        public double minDepthKm() {
            return model.minDepthKm();
        }

        @Override
        public double maxDepthKm() {
            return model.maxDepthKm();
        }

        @Override
        public boolean covers(double latitudeDeg, double longitudeDeg) {
            return model.covers(latitudeDeg, longitudeDeg);
        }

        @Override
        public Optional<Ray> ray(
                String phase,
                double latitudeDeg,
                double longitudeDeg,
                double depthKm,
                Station station,
                boolean ellipticity) {
            return model.ray(phase, latitudeDeg, longitudeDeg, depthKm, station, ellipticity);
        }
    }

    private SearchSpeed() {}

    public static void main(String[] args) {
        System.out.printf(
                Locale.ROOT,
                "%-24s %-20s %9s %15s %6s%n",
                "StdLoc method",
                "travel times",
                "ms/event",
                "plain ms/event",
                "ratio");
        for (Search search : SEARCHES) {
            TravelTimes model = Models.open(search.model());
            List<LocationRequest> requests = search.requests(model, EVENTS);
            double ownMs = msPerEvent(new StdLoc(search.settings(), model), requests);
            double plainMs = msPerEvent(new StdLoc(search.settings(), new Plain(model)), requests.subList(0, 2));
            System.out.printf(
                    Locale.ROOT,
                    "%-24s %-20s %9.2f %15.1f %6.0f%n",
                    search.settings().method(),
                    search.model(),
                    ownMs,
                    plainMs,
                    plainMs / ownMs);
        }
    }

    /** The median of some rounds on one thread, once the compiler and the tables are warm. */
    private static double msPerEvent(Locator locator, List<LocationRequest> requests) {
        for (long spentNs = 0; spentNs < WARM_UP_NS; ) {
            spentNs += nanoseconds(locator, requests);
        }
        return IntStream.range(0, ROUNDS)
                .mapToDouble(round -> nanoseconds(locator, requests) / 1e6 / requests.size())
                .sorted()
                .toArray()[ROUNDS / 2];
    }

    private static long nanoseconds(Locator locator, List<LocationRequest> requests) {
        long startNs = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        if (!locator.locate(requests).stream().allMatch(Outcome.Located.class::isInstance)) {
            throw new IllegalStateException("an event was not located");
        }
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startNs;
    }
}
