package dev.symantics.serialize.internal;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.form.Codec;
import dev.symantics.serialize.internal.JsonInput.Token;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads the object around stored content. The version is judged before the content, whichever comes first. */
final class Envelope {
    static final String VERSION_KEY = "symantics";
    static final long VERSION = 1;

    /** Unknown keys past so many are not remembered, so that they cannot fill the heap. */
    private static final int KEYS_REMEMBERED = 10_000;

    private static final Codec<?> VERSIONS = Codec.standard(Long.class);

    private Envelope() {}

    static <T> T open(Supplier<JsonInput> start, String contentKey, Function<JsonInput, T> content) {
        JsonInput in = start.get();
        if (in.peek() != Token.OBJECT) {
            return finish(in, content.apply(in));
        }
        Set<String> keys = new HashSet<>();
        T result = null;
        int contentPlace = 0;
        in.step();
        while (in.hasNext()) {
            int place = in.place();
            String key = in.string("a key");
            boolean known = key.equals(VERSION_KEY) || key.equals(contentKey);
            boolean remembered = known || keys.size() < KEYS_REMEMBERED;
            if (remembered ? !keys.add(key) : keys.contains(key)) {
                throw in.failure(syntax("the key " + Problem.quote(key) + " is repeated"), place);
            } else if (!known) {
                in.skip();
            } else if (key.equals(VERSION_KEY)) {
                checkVersion(in);
            } else if (keys.contains(VERSION_KEY)) {
                result = content.apply(in);
            } else {
                contentPlace = in.place();
                in.skipContent();
            }
        }
        in.end();
        for (String key : new String[] {VERSION_KEY, contentKey}) {
            if (!keys.contains(key)) {
                String shape = "{\"" + VERSION_KEY + "\": " + VERSION + ", \"" + contentKey + "\": ...}";
                throw in.failure(syntax("the key '" + key + "' is missing: write " + shape), 0);
            }
        }
        return finish(in, result != null ? result : content.apply(advanced(start.get(), contentPlace)));
    }

    private static void checkVersion(JsonInput in) {
        int place = in.place();
        String version = in.scalar("a format version");
        if (!SymanticsException.catching(() -> VERSIONS.read(version)).exists(read -> read.equals(VERSION))) {
            String message = "the input is stored in format version " + Problem.quote(version)
                    + ", and this release reads only version " + VERSION;
            throw in.failure(Problem.of(ProblemKind.VERSION, message), place);
        }
    }

    private static JsonInput advanced(JsonInput in, int place) {
        while (in.place() < place) {
            in.step();
        }
        return in;
    }

    /** A strict reader fails when it looks past the end and finds more. */
    private static <T> T finish(JsonInput in, T result) {
        if (in.hasNext()) {
            throw in.expected("the end of the input");
        }
        return result;
    }

    private static Problem syntax(String message) {
        return Problem.of(ProblemKind.SYNTAX, message);
    }
}
