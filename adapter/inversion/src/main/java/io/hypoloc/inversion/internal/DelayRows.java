package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.DelayTable;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.Wave;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Delays as rows of the files that locators read. Columns are only ever added at the end. */
public final class DelayRows {
    /** For Hypo71, where S follows P. */
    public static final List<String> OF_P = List.of(
            DelayTable.NETWORK, DelayTable.STATION, DelayTable.DELAY, "standard_error_s", "p_readings", "s_readings");

    private static final List<String> OF_S = List.of("s_delay_s", "s_standard_error_s");
    private static final int DECIMALS = 3;

    private final List<SiteDelay> solved;
    private final boolean withS;
    private final Map<StationDelays.Codes, Map<Wave, Double>> keptS = new LinkedHashMap<>();
    private final boolean withLocations;

    /** The delays of the {@code start} are kept for the stations that got no new one. */
    public DelayRows(List<SiteDelay> solved, StationDelays start, boolean withS) {
        this.solved = solved;
        this.withS = withS;
        Set<StationDelays.Entry> unserved = new HashSet<>(start.idleAmong(
                solved.stream().map(delay -> delay.station().id()).toList()));
        Set<String> apart = solved.stream()
                .filter(delay -> delay.codes().location() != null)
                .map(delay -> delay.codes().station().toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
        for (StationDelays.Entry entry : start.entries()) {
            // An entry for a whole station goes on serving those of its sensors that were not solved for.
            boolean servesOthers = entry.codes().location() == null
                    && apart.contains(entry.codes().station().toUpperCase(Locale.ROOT));
            if ((unserved.contains(entry) || servesOthers) && (withS || entry.wave() == Wave.P)) {
                keptS.computeIfAbsent(entry.codes(), codes -> new HashMap<>()).put(entry.wave(), entry.delayS());
            }
        }
        withLocations = !apart.isEmpty() || keptS.keySet().stream().anyMatch(codes -> codes.location() != null);
    }

    public boolean isEmpty() {
        return solved.isEmpty() && keptS.isEmpty();
    }

    public List<String> header() {
        List<String> header = new ArrayList<>(OF_P);
        header.addAll(withS ? OF_S : List.of());
        header.addAll(withLocations ? List.of("location") : List.of());
        return header;
    }

    public void writeTo(Table.Sink table) {
        for (SiteDelay delay : solved) {
            table.text(delay.codes().network())
                    .text(delay.codes().station())
                    .decimal(delay.pDelayS(), DECIMALS)
                    .decimal(delay.pErrorS(), DECIMALS)
                    .number(delay.pCount())
                    .number(delay.sCount());
            end(table, delay.codes(), delay.sDelayS(), delay.sErrorS());
        }
        keptS.forEach((codes, delaysS) -> {
            table.text(codes.network()).text(codes.station()).decimal(delaysS.get(Wave.P), DECIMALS);
            table.text(null).text(null).text(null);
            end(table, codes, delaysS.get(Wave.S), null);
        });
    }

    private void end(Table.Sink table, StationDelays.Codes codes, @Nullable Double sDelayS, @Nullable Double sErrorS) {
        if (withS) {
            table.decimal(sDelayS, DECIMALS).decimal(sErrorS, DECIMALS);
        }
        String location = codes.location();
        if (location != null) {
            table.text(location.isEmpty() ? "--" : location);
        }
        table.endRow();
    }
}
