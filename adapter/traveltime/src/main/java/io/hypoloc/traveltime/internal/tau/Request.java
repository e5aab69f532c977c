package io.hypoloc.traveltime.internal.tau;

import java.util.List;
import java.util.stream.DoubleStream;

/** Which branches may answer a phase name. The earliest of them does. */
record Request(String phase) {
    private static final double CORE_FROM_DEG = 120;
    private static final double DIFFRACTED_TO_DEG = 145;

    /** Bulletins write Pdif for Pdiff, and PKIKP for PKPdf. */
    static String usualName(String phase) {
        return phase.endsWith("dif") ? phase + "f" : phase.contains("KIK") ? phase.replace("KIK", "K") + "df" : phase;
    }

    List<Family> families() {
        return Family.ALL.stream()
                .filter(family -> family.names().stream()
                        .anyMatch(name -> DoubleStream.of(0, 110, 125).anyMatch(deg -> accepts(name, deg))))
                .toList();
    }

    boolean accepts(String branch, double distanceDeg) {
        if (!branch.startsWith(phase.equals("PP") ? "P" : phase)
                || (branch.endsWith("diff") && distanceDeg > DIFFRACTED_TO_DEG)) {
            return false;
        }
        if (branch.equals(phase)) {
            return true;
        }
        String rest = branch.substring(Math.min(phase.length(), branch.length()));
        boolean direct = rest.equals("g") || rest.equals("b") || rest.equals("n") || rest.equals("diff");
        boolean coreSuffix = rest.equals("ab") || rest.equals("bc") || rest.equals("df");
        return switch (phase) {
            case "P", "pP", "sP" -> distanceDeg < CORE_FROM_DEG ? direct : rest.startsWith("KP");
            case "S" -> direct || rest.startsWith("KS");
            case "PKP" -> coreSuffix && distanceDeg > 100;
            case "PKKP" -> coreSuffix && distanceDeg > 100 && distanceDeg < 130;
            case "SKP" -> coreSuffix && distanceDeg > 115 && distanceDeg < 145;
            case "SKS" -> rest.equals("ac") || rest.equals("df");
            case "PP" -> branch.equals("PnPn");
            default -> false;
        };
    }
}
