package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Table;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The layers of an inversion: as the table that locators read, as CSV, and for the terminal. */
public final class LayerRows {
    /** Columns are only ever added at the end. */
    public static final List<String> HEADER = List.of(
            "layer",
            "top_km",
            "vp_km_s",
            "vs_km_s",
            "start_vp_km_s",
            "start_vs_km_s",
            "lowest_vp_km_s",
            "highest_vp_km_s",
            "lowest_vs_km_s",
            "highest_vs_km_s",
            "p_rays",
            "s_rays",
            "remark");

    /** So that a layer that was held reads back as it was given. */
    private static final int DECIMALS = 4;

    private LayerRows() {}

    /** {@code tableCeilingKm} gives a table's ceiling from its first top. If the crust's is higher, it becomes that top. */
    public static String model(Inversion inversion, DoubleUnaryOperator tableCeilingKm) {
        Crust crust = inversion.general().crust();
        StringBuilder text = new StringBuilder(
                "# From hypoloc invert. Use it together with delays.csv.\n# top_km vp_km_s vs_km_s\n");
        StringBuilder remarks = new StringBuilder();
        for (int i = 0; i < crust.layers().size(); i++) {
            Crust.Layer layer = crust.layers().get(i);
            boolean raised = i == 0 && crust.ceilingKm() < tableCeilingKm.applyAsDouble(layer.topKm());
            text.append(String.format(
                    Locale.ROOT,
                    "%7s %7s %7s\n",
                    Numbers.format(raised ? crust.ceilingKm() : layer.topKm()),
                    Numbers.fixed(layer.vpKmS(), DECIMALS),
                    Numbers.fixed(layer.vsKmS(), DECIMALS)));
            String remark = remark(inversion, i);
            remarks.append(
                    remark.isEmpty()
                            ? ""
                            : "# Layer " + (i + 1) + ", from " + Numbers.format(layer.topKm()) + " km: " + remark
                                    + "\n");
        }
        return text.append(remarks).toString();
    }

    public static void writeTo(Table.Sink table, Inversion inversion) {
        for (int i = 0; i < inversion.layers().size(); i++) {
            Crust.Layer layer = inversion.general().crust().layers().get(i);
            Crust.Layer start = inversion.start().layers().get(i);
            DoubleSummaryStatistics vp = inversion.range(i, Crust.Layer::vpKmS);
            DoubleSummaryStatistics vs = inversion.range(i, Crust.Layer::vsKmS);
            table.number(i + 1).number(layer.topKm());
            DoubleStream.of(
                            layer.vpKmS(),
                            layer.vsKmS(),
                            start.vpKmS(),
                            start.vsKmS(),
                            vp.getMin(),
                            vp.getMax(),
                            vs.getMin(),
                            vs.getMax())
                    .forEach(kmS -> table.decimal(kmS, DECIMALS));
            table.number(inversion.layers().get(i).pRays())
                    .number(inversion.layers().get(i).sRays())
                    .text(remark(inversion, i))
                    .endRow();
        }
    }

    /** With a heading, in aligned columns. */
    static List<String> lines(Inversion inversion) {
        String format = "%5s %7s %8s %6s %13s %8s %6s %7s %7s  %s";
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                        Locale.ROOT,
                        format,
                        "layer",
                        "top km",
                        "start Vp",
                        "Vp",
                        "all starts",
                        "start Vs",
                        "Vs",
                        "P rays",
                        "S rays",
                        "")
                .stripTrailing());
        for (int i = 0; i < inversion.layers().size(); i++) {
            Crust.Layer layer = inversion.general().crust().layers().get(i);
            Crust.Layer start = inversion.start().layers().get(i);
            Inversion.Layer known = inversion.layers().get(i);
            DoubleSummaryStatistics vp = inversion.range(i, Crust.Layer::vpKmS);
            boolean hasRange = known.vp() == Inversion.Status.SOLVED
                    && !inversion.otherCrusts().isEmpty();
            lines.add(String.format(
                            Locale.ROOT,
                            format,
                            i + 1,
                            Numbers.format(layer.topKm()),
                            Numbers.fixed(start.vpKmS(), 2),
                            Numbers.fixed(layer.vpKmS(), 2),
                            hasRange ? Numbers.fixed(vp.getMin(), 2) + " to " + Numbers.fixed(vp.getMax(), 2) : "",
                            Numbers.fixed(start.vsKmS(), 2),
                            Numbers.fixed(layer.vsKmS(), 2),
                            known.pRays(),
                            known.sRays(),
                            remark(inversion, i))
                    .stripTrailing());
        }
        return lines;
    }

    /** Empty for a layer that was solved for without trouble. */
    public static String remark(Inversion inversion, int layer) {
        Inversion.Layer known = inversion.layers().get(layer);
        List<String> parts = new ArrayList<>();
        if (known.vp() == known.vpVs()) {
            parts.add(word("", known.vp()));
        } else {
            parts.add(word("Vp ", known.vp()));
            parts.add(word("Vp/Vs ", known.vpVs()));
        }
        parts.add(inversion.dependsOnStart(layer) ? "depends on the start" : "");
        parts.add(known.atLimit() ? "at a limit" : "");
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    private static String word(String subject, Inversion.Status status) {
        return status == Inversion.Status.SOLVED ? "" : subject + status.name().toLowerCase(Locale.ROOT);
    }
}
