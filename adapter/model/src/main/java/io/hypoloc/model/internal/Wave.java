package io.hypoloc.model.internal;

import org.jspecify.annotations.Nullable;

/** The two waves whose first arrivals locate a local earthquake. */
public enum Wave {
    P,
    S;

    /** The wave of a phase that can arrive first, such as P, Pg, Pb, P*, Pn, P1 or p. Absent for any other. */
    public static @Nullable Wave firstArrivalOf(String phase) {
        if (phase.isEmpty() || phase.length() > 2 || (phase.length() == 2 && "gbn*1GBN".indexOf(phase.charAt(1)) < 0)) {
            return null;
        }
        return switch (phase.charAt(0)) {
            case 'P', 'p' -> P;
            case 'S', 's' -> S;
            default -> null;
        };
    }

    /** The wave in which any phase ends: P for PKPdf or sP, S for PcS. Absent for surface waves. */
    public static @Nullable Wave arrivingAs(String phase) {
        int p = phase.lastIndexOf('P');
        int s = phase.lastIndexOf('S');
        return p == s ? firstArrivalOf(phase) : p > s ? P : S;
    }

    /** Today's name for one that old bulletins have: Pn for PN, Pb for P*, Pdiff for Pdif, PKPdf for PKIKP. Otherwise case matters. */
    public static String modernName(String phase) {
        return switch (phase) {
            case "PN", "PG", "PB", "SN", "SG", "SB" -> phase.substring(0, 1) + Character.toLowerCase(phase.charAt(1));
            case "P*", "S*" -> phase.charAt(0) + "b";
            case "Pdif", "Sdif" -> phase + "f";
            case "PKIKP" -> "PKPdf";
            default -> phase;
        };
    }

    /** Bulletins put the onset before the phase: iP is P, and eSg is Sg. */
    public static String withoutOnset(String phase) {
        if (phase.length() < 2 || "eiEI".indexOf(phase.charAt(0)) < 0) {
            return phase;
        }
        String rest = phase.substring(1);
        return rest.equals("p")
                ? "P"
                : rest.equals("s") ? "S" : rest.startsWith("P") || rest.startsWith("S") ? rest : phase;
    }
}
