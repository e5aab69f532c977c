package io.hypoloc.model.internal;

/** Sizes past which input is refused. Each is far above real use; docs/performance.md lists them. */
public final class Limits {
    public static final int ARRIVALS_PER_ORIGIN = 20_000;
    /** What Hypo71's instruction card holds to 0.01 km. */
    public static final int SHALLOWEST_KM = -99;

    public static final int DEEPEST_KM = 999;
    public static final int TRIAL_DEPTHS = 200;
    public static final int LAYERS = 500;
    public static final int XML_DEPTH = 100;
    public static final int XML_TEXT_CHARS = 8_000_000;
    public static final int GZIP_EXPANSION = 300;
    public static final int SETTINGS_FILE_BYTES = 8_000_000;
    /** Of a cluster or its ground truth: half a million events as CSV. */
    public static final int TABLE_FILE_BYTES = 100_000_000;

    private Limits() {}
}
