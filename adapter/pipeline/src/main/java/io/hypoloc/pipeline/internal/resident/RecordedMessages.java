package io.hypoloc.pipeline.internal.resident;

import io.hypoloc.pipeline.internal.session.Messages;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** Keeps the messages of every level, so that each later listener can show as many as it likes. */
final class RecordedMessages implements Messages {
    private final Queue<Consumer<Messages>> recorded = new ConcurrentLinkedQueue<>();

    void repeatTo(Messages listener) {
        recorded.forEach(message -> message.accept(listener));
    }

    @Override
    public void warn(String topic, String message) {
        recorded.add(listener -> listener.warn(topic, message));
    }

    @Override
    public void warn(String topic, String heading, List<String> items) {
        recorded.add(listener -> listener.warn(topic, heading, items));
    }

    @Override
    public void warnAlways(String message) {
        recorded.add(listener -> listener.warnAlways(message));
    }

    @Override
    public void info(String message) {
        recorded.add(listener -> listener.info(message));
    }

    @Override
    public boolean wantsInfo() {
        return true;
    }

    @Override
    public void say(String line) {
        recorded.add(listener -> listener.say(line));
    }

    @Override
    public void error(String message) {
        recorded.add(listener -> listener.error(message));
    }

    @Override
    public void summariseWarnings() {
        recorded.add(Messages::summariseWarnings);
    }

    @Override
    public void progress(String stage, double fraction, long events) {}
}
