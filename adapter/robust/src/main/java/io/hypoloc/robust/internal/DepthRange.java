package io.hypoloc.robust.internal;

/** The depths that a source may have. For a fixed depth both are the same. */
record DepthRange(double topKm, double bottomKm) {
    boolean isFixed() {
        return topKm == bottomKm;
    }

    double clamp(double depthKm) {
        return depthKm > topKm ? (depthKm < bottomKm ? depthKm : bottomKm) : topKm;
    }
}
