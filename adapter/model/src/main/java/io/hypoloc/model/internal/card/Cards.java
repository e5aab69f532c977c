package io.hypoloc.model.internal.card;

/** The fields of the cards of Hypo71. The templates of a deck arrange them, and a test holds the two together. */
public final class Cards {
    private Cards() {}

    /** A RESET card. */
    public static final class Reset {
        public static final Field INDEX = new Field("TEST number", 12, 13);
        public static final Field VALUE = new Field("TEST value", 16, 24, 4);

        private Reset() {}
    }

    /** A station card. */
    public static final class Site {
        public static final Field NAME = new Field("station", 3, 6);
        public static final Field LATITUDE_DEGREES = new Field("latitude degrees", 7, 8);
        public static final Field LATITUDE_MINUTES = new Field("latitude minutes", 9, 13, 2);
        public static final Field LONGITUDE_DEGREES = new Field("longitude degrees", 15, 17);
        public static final Field LONGITUDE_MINUTES = new Field("longitude minutes", 18, 22, 2);
        public static final Field ELEVATION = new Field("elevation", 24, 27);
        public static final Field DELAY = new Field("delay", 28, 33, 2);

        private Site() {}
    }

    /** A layer card. */
    public static final class Layer {
        public static final Field SPEED = new Field("velocity", 1, 7, 3);
        public static final Field TOP = new Field("depth", 8, 14, 3);

        private Layer() {}
    }

    /** The control card. */
    public static final class Control {
        public static final Field ZTR = new Field("ZTR", 2, 5);
        public static final Field XNEAR = new Field("XNEAR", 6, 10);
        public static final Field XFAR = new Field("XFAR", 11, 15);
        public static final Field POS = new Field("POS", 16, 20, 2);
        public static final Field IQ = new Field("IQ", 21, 25);
        public static final Field KMS = new Field("KMS", 26, 30);
        public static final Field KFM = new Field("KFM", 31, 35);
        public static final Field IPUN = new Field("IPUN", 36, 40);
        public static final Field IPRN = new Field("IPRN", 51, 55);
        public static final Field KTEST = new Field("KTEST", 57, 57);
        public static final Field KAZ = new Field("KAZ", 58, 58);
        public static final Field KSORT = new Field("KSORT", 59, 59);
        public static final Field LATITUDE_DEGREES = new Field("trial latitude degrees", 61, 64);
        public static final Field LATITUDE_MINUTES = new Field("trial latitude minutes", 65, 70, 2);
        public static final Field LONGITUDE_DEGREES = new Field("trial longitude degrees", 71, 74);
        public static final Field LONGITUDE_MINUTES = new Field("trial longitude minutes", 75, 80, 2);

        private Control() {}
    }

    /** A phase card. */
    public static final class Reading {
        public static final Field STATION = new Field("station", 1, 4);
        public static final Field DATE = new Field("date", 10, 15);
        public static final Field DATE_AND_HOUR = new Field("date and hour", 10, 17);
        public static final Field MINUTE = new Field("minute", 18, 19);
        public static final Field P_SECONDS = new Field("P seconds", 20, 24, 2);
        public static final Field S_SECONDS = new Field("S seconds", 32, 36, 2);
        public static final Field S_REMARK = new Field("S remark", 37, 40);
        public static final Field REMARK = new Field("remark", 63, 65);

        private Reading() {}
    }

    /** An instruction card. */
    public static final class Instruction {
        public static final Field CODE = new Field("KNST and INST", 18, 19);
        public static final Field DEPTH = new Field("trial depth", 20, 24, 2);

        private Instruction() {}
    }
}
