package dev.symantics.editor.internal.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.util.Map;

/** One HTTP response. */
@SuppressWarnings("ArrayRecordComponent") // replies are never compared
record Reply(int status, String contentType, byte[] body) {
    private static final int MAX_BYTES = 4 << 20;

    /** It writes markup's own characters as escapes, so that not even a browser that ignored the type could find any. */
    private static final Gson GSON = new Gson();

    /** An answer that is made of maps, lists, strings, numbers and truth values. */
    static Reply json(Object answer) {
        byte[] body = GSON.toJson(answer).getBytes(UTF_8);
        return body.length > MAX_BYTES ? refusal(500, "the answer is too long to send") : json(200, body);
    }

    static Reply refusal(int status, String message) {
        return json(status, GSON.toJson(Map.of("problem", message)).getBytes(UTF_8));
    }

    private static Reply json(int status, byte[] body) {
        return new Reply(status, "application/json; charset=utf-8", body);
    }
}
