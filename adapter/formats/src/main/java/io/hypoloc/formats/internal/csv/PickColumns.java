package io.hypoloc.formats.internal.csv;

import java.util.List;
import java.util.Set;

/** The names under which pickers, associators and people write the columns of a table of picks. */
final class PickColumns {
    static final String TIME = "pick_time";

    static final List<List<String>> NAMES = CsvHeader.spellings("""
            event_id event evid ev_id eid event_idx event_index event_no event_number event_num event_name quake_id eq_id
            origin_id orid
            id
            network net network_code net_code
            station sta station_code station_id sta_code sta_id stn stat station_name trace_id seed_id nslc net_sta_loc_cha net_sta_loc_chan net_sta_loc net_sta waveform_id stream_id stream
            location loc location_code loc_code loc_id
            channel cha chan channel_code component comp
            phase phase_type phase_hint phase_name phase_label pha iphase type wave
            pick_time phase_time time_pick arrival_time onset_time peak_time phase_time_utc pick_time_utc arrival_time_utc arrival time time_utc utc_time timestamp datetime date_time datetime_utc utc pick
            date pick_date phase_date arrival_date date_utc
            year yr
            month mo
            day dy
            hour hr
            minute min mn
            second seconds sec
            p_time p_arrival p_arrival_time p_pick p_pick_time time_p tp
            s_time s_arrival s_arrival_time s_pick s_pick_time ts
            uncertainty_s uncertainty_sec time_uncertainty_s error_s sigma_s uncertainty time_uncertainty pick_uncertainty phase_uncertainty unc sigma time_error pick_error time_errors error err
            uncertainty_ms time_uncertainty_ms error_ms sigma_ms
            lower_uncertainty_s lower_uncertainty
            upper_uncertainty_s upper_uncertainty
            weight_code weight_class hypo71_weight quality_code
            time_weight relative_weight
            weight wt pick_weight phase_weight
            probability phase_score phase_probability pick_probability pick_score phase_prob pick_prob prob peak_value
            p_probability p_prob p_score
            s_probability s_prob s_score
            used time_used use
            polarity phase_polarity first_motion pol fm
            onset
            duration_s duration coda_duration
            amplitude phase_amplitude phase_amp amp amplitude_nm amp_nm amplitude_um amp_um amplitude_mm amp_mm amplitude_m amp_m
            amplitude_unit amp_unit amplitude_units amp_units unit units
            amplitude_type amp_type
            period_s period
            pick_id
            origin_time event_time origin_time_utc time_event ot
            origin_latitude event_latitude origin_lat event_lat ev_lat evla
            origin_longitude event_longitude origin_lon event_lon ev_lon evlo
            origin_depth_km event_depth_km origin_depth event_depth ev_depth evdp
            origin_depth_m event_depth_m
            depth_fixed
            magnitude mag event_magnitude
            magnitude_type mag_type
            horizontal_error_km
            depth_error_km
            rms_s
            preferred
            """);

    private PickColumns() {}

    static boolean suffice(Set<String> columns) {
        return (columns.contains("station") || columns.contains("id"))
                && (isWide(columns)
                        || (columns.contains("phase")
                                && (columns.contains(TIME) || isSplit(columns))
                                && (columns.contains("station") || !columns.contains("magnitude"))));
    }

    /** A row per station, with its P and its S. */
    static boolean isWide(Set<String> columns) {
        return columns.contains("p_time") && !columns.contains("phase");
    }

    /** The time is in several columns of numbers. */
    static boolean isSplit(Set<String> columns) {
        return !columns.contains(TIME)
                && columns.containsAll(List.of("hour", "minute", "second"))
                && (columns.contains("date") || columns.containsAll(List.of("year", "month", "day")));
    }

    /** The unit in the name of the column of amplitudes; empty if it has none. */
    static String amplitudeUnit(CsvHeader header) {
        Integer column = header.columns().get("amplitude");
        return column == null ? "" : header.names().get(column).replaceFirst("^(phase)?amp(litude)?", "");
    }
}
