package io.hypoloc.pipeline.internal.resident;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One call as it goes over the socket. A number is four bytes, the highest first. Bytes and lists follow their count.
 *
 * <p>The client sends the list of its arguments, the list of its variables as NAME=VALUE, and the bytes of its standard input.
 * The server sends any number of {@link #WORKING}; then {@link #ANSWERED}, the exit status, and the bytes of standard output
 * and of standard error. Both come from one installation, so the protocol needs no version.
 */
final class Call {
    static final byte WORKING = '.';
    static final byte ANSWERED = 'A';

    /** That in which Java reads its own arguments. */
    private static final Charset LOCALE_CHARSET = Charset.forName(System.getProperty("native.encoding"));

    private final List<String> arguments;
    private final Map<String, String> environment = new HashMap<>();
    private final byte[] input;

    Call(InputStream socket) throws IOException {
        DataInputStream in = new DataInputStream(socket);
        arguments = List.copyOf(texts(in));
        for (String variable : texts(in)) {
            int equals = variable.indexOf('=');
            if (equals > 0) {
                environment.putIfAbsent(variable.substring(0, equals), variable.substring(equals + 1));
            }
        }
        input = bytes(in);
    }

    List<String> arguments() {
        return arguments;
    }

    Map<String, String> environment() {
        return environment;
    }

    byte[] input() {
        return input;
    }

    static byte[] answer(int status, ByteArrayOutputStream out, ByteArrayOutputStream err) throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream(out.size() + err.size() + 16);
        DataOutputStream data = new DataOutputStream(message);
        data.write(ANSWERED);
        data.writeInt(status);
        for (ByteArrayOutputStream stream : List.of(out, err)) {
            data.writeInt(stream.size());
            stream.writeTo(data);
        }
        return message.toByteArray();
    }

    private static List<String> texts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(new String(bytes(in), LOCALE_CHARSET));
        }
        return texts;
    }

    private static byte[] bytes(DataInputStream in) throws IOException {
        int size = in.readInt();
        byte[] bytes = in.readNBytes(Math.max(size, 0));
        if (bytes.length != size) {
            throw new EOFException("the call is cut short");
        }
        return bytes;
    }
}
