package io.hypoloc.traveltime.internal.tau;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A phase as TauP knows it, and the IASPEI names of its branches.
 *
 * @param names by the deepest layer reached, or by the side of the caustic, or one name for all rays
 */
record Family(String tauPName, Split split, List<String> names) {
    static final List<Family> ALL = all();

    /** What tells the branches apart. */
    enum Split {
        NONE,
        P_DEPTH,
        S_DEPTH,
        CAUSTIC
    }

    boolean leavesUpward() {
        return Character.isLowerCase(tauPName.charAt(0));
    }

    boolean leavesAsP() {
        return Character.toUpperCase(tauPName.charAt(0)) == 'P';
    }

    private static List<Family> all() {
        List<Family> families = new ArrayList<>();
        for (String phase : List.of("p", "P", "s", "S", "pP", "sP", "sS")) {
            String name = phase.length() == 1 ? phase.toUpperCase(Locale.ROOT) : phase;
            families.add(byDepth(
                    phase,
                    name.endsWith("P") ? Split.P_DEPTH : Split.S_DEPTH,
                    name + "g",
                    name + "b",
                    name + "n",
                    name));
        }
        families.add(byDepth("PP", Split.P_DEPTH, "PgPg", "PbPb", "PnPn", "PP"));
        families.add(byDepth("SS", Split.S_DEPTH, "SgSg", "SbSb", "SnSn", "SS"));
        families.add(byDepth("PS", Split.P_DEPTH, "PgS", "PnS", "PnS", "PS"));
        families.add(byDepth("SP", Split.P_DEPTH, "SPg", "SPn", "SPn", "SP"));
        for (String phase :
                "Pdiff Sdiff pPdiff sPdiff pSdiff sSdiff pS PcP PcS ScP ScS PKiKP SKiKP pPKiKP sPKiKP".split(" ")) {
            families.add(new Family(phase, Split.NONE, List.of(phase)));
        }
        for (String name : "PKP PKS SKP SKS PKKP PKKS SKKP SKKS P'P' S'S' pPKP sPKP pSKS sSKS".split(" ")) {
            String phase = name.replace("P'", "PKP").replace("S'", "SKS");
            boolean onlyS = phase.substring(phase.indexOf('K') - 1).indexOf('P') < 0;
            families.add(
                    onlyS
                            ? new Family(phase, Split.NONE, List.of(name + "ac"))
                            : new Family(phase, Split.CAUSTIC, List.of(name + "ab", name + "bc")));
            families.add(new Family(phase.replace("K", "KIK"), Split.NONE, List.of(name + "df")));
        }
        return List.copyOf(families);
    }

    private static Family byDepth(String tauPName, Split split, String... names) {
        return new Family(tauPName, split, List.of(names));
    }
}
