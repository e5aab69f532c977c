package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A headless Firefox. Debian has no driver for it, so this speaks WebDriver BiDi to the browser itself. */
final class Firefox implements AutoCloseable {
    private static final int PATIENCE_S = 120;

    /** It looks up no name, so it reaches nothing beyond this machine. */
    private static final String PREFERENCES = """
            user_pref("network.dns.disabled", true);
            user_pref("network.trr.mode", 5);
            user_pref("network.proxy.type", 0);
            user_pref("network.captive-portal-service.enabled", false);
            user_pref("network.connectivity-service.enabled", false);
            user_pref("dom.ipc.processPrelaunch.enabled", false);
            """;

    private final Path output;
    private final Process process;
    private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
    private final List<String> logged = new ArrayList<>();
    private WebSocket socket;
    private String context;
    private int commands;

    /** {@code profile} is an empty folder. */
    Firefox(File program, Path profile) throws IOException {
        Files.writeString(profile.resolve("user.js"), PREFERENCES);
        output = profile.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        program.toString(),
                        "--headless",
                        "--no-remote",
                        "--profile",
                        profile.toString(),
                        "--remote-debugging-port",
                        "0")
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("HOME", profile.toString());
        process = builder.start();
    }

    void open(Path page) throws IOException, InterruptedException {
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(address(), new Listener())
                .join();
        send("session.new", Map.of("capabilities", Map.of()));
        send("session.subscribe", Map.of("events", List.of("log.entryAdded")));
        context = send("browsingContext.create", Map.of("type", "tab"))
                .get("context")
                .getAsString();
        send(
                "browsingContext.navigate",
                Map.of("context", context, "url", page.toUri().toString(), "wait", "complete"));
    }

    private URI address() throws IOException, InterruptedException {
        for (int waits = 0; waits < 20 * PATIENCE_S && process.isAlive(); waits++) {
            Matcher line = Pattern.compile("listening on (ws://127\\.0\\.0\\.1:\\d+)\\R")
                    .matcher(Files.readString(output));
            if (line.find()) {
                return URI.create(line.group(1) + "/session");
            }
            Thread.sleep(50);
        }
        throw new IllegalStateException("Firefox did not start: " + Files.readString(output));
    }

    /** The value of a JavaScript expression or promise, as text. */
    String evaluate(String expression) throws InterruptedException {
        JsonObject answer = send(
                "script.evaluate",
                Map.of(
                        "expression",
                        "Promise.resolve(" + expression + ").then(String)",
                        "target",
                        Map.of("context", context),
                        "awaitPromise",
                        true));
        assertThat(answer.get("type").getAsString()).as(answer.toString()).isEqualTo("success");
        return answer.getAsJsonObject("result").get("value").getAsString();
    }

    void type(CharSequence... keys) throws InterruptedException {
        List<Map<String, String>> strokes = Stream.of(keys)
                .flatMap(
                        key -> Stream.of("keyDown", "keyUp").map(type -> Map.of("type", type, "value", key.toString())))
                .toList();
        send(
                "input.performActions",
                Map.of(
                        "context",
                        context,
                        "actions",
                        List.of(Map.of("type", "key", "id", "keyboard", "actions", strokes))));
    }

    /** What the page has written to the console, its errors included. */
    List<String> logged() {
        return logged;
    }

    private JsonObject send(String method, Map<String, Object> parameters) throws InterruptedException {
        socket.sendText(new Gson().toJson(Map.of("id", ++commands, "method", method, "params", parameters)), true)
                .join();
        while (true) {
            String text = received.poll(PATIENCE_S, TimeUnit.SECONDS);
            assertThat(text).as("Firefox's answer to " + method).isNotNull();
            JsonObject message = JsonParser.parseString(text).getAsJsonObject();
            if (message.has("id")) {
                assertThat(message.get("type").getAsString()).as(text).isEqualTo("success");
                return message.getAsJsonObject("result");
            }
            logged.add(text);
        }
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean isLast) {
            message.append(part);
            if (isLast) {
                received.add(message.toString());
                message.setLength(0);
            }
            from.request(1);
            return null;
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
