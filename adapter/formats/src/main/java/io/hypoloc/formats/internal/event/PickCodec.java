package io.hypoloc.formats.internal.event;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps picks in a temporary buffer. A channel's codes are held once, in memory. */
public final class PickCodec {
    private static final List<Pick.Polarity> POLARITIES = List.of(Pick.Polarity.values());

    private final List<Labels.Stream> channels = new ArrayList<>();
    private final Map<Labels.Stream, Integer> numbers = new HashMap<>();

    public void write(Pick pick, TempBuffer out) {
        out.writeNumber(numbers.computeIfAbsent(new Labels.Stream(pick.sensor(), pick.channel()), channel -> {
            channels.add(channel);
            return channels.size() - 1;
        }));
        out.writeTime(pick.time());
        out.writeDecimal(pick.uncertainty().symmetricS());
        out.writeDecimal(pick.uncertainty().lowerS());
        out.writeDecimal(pick.uncertainty().upperS());
        out.write(POLARITIES.indexOf(pick.polarity()));
        out.write(requireNonNullElse(pick.weightCode(), -1) + 1);
    }

    public Pick read(TempBuffer.Reader in) {
        Labels.Stream channel = channels.get((int) in.number());
        Instant time = in.time();
        Pick.TimeUncertainty uncertainty = new Pick.TimeUncertainty(in.decimal(), in.decimal(), in.decimal());
        Pick.Polarity polarity = POLARITIES.get(in.read());
        int code = in.read() - 1;
        return new Pick(channel.sensor(), channel.channel(), time, uncertainty, polarity, code < 0 ? null : code);
    }

    /** Those of all picks so far. */
    public Set<SensorId> sensors() {
        return channels.stream().map(Labels.Stream::sensor).collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
