package dev.symantics.cat;

import dev.symantics.Limits;
import dev.symantics.Source;
import dev.symantics.serialize.internal.JsonInput;
import dev.symantics.serialize.internal.JsonInput.Token;
import java.util.regex.Pattern;

/** Reads the stored format, {@code {"symantics": 1, "cat": [21, [2, "*"], "eval"]}}. */
final class JsonParser {
    static final String KEY = "cat";

    /** A brace after comments counts as JSON too, so that the problem can say that JSON has no comments. */
    private static final Pattern START =
            Pattern.compile("(?s)(?:[\\s\\p{Z}\\x85\\u200B\\uFEFF]++|(?:#|//)[^\\r\\n]*+|/\\*.*?\\*/)*+\\{");

    private final JsonInput in;
    private final Assembly assembly;

    private JsonParser(JsonInput in, Assembly assembly) {
        this.in = in;
        this.assembly = assembly;
    }

    static boolean recognizes(Source source) {
        return START.matcher(source.text()).lookingAt();
    }

    static Parsed parse(Source source, Cat language, Limits limits) {
        Assembly assembly = new Assembly(language, limits, (problem, at) -> JsonInput.locate(source, problem, at));
        return JsonInput.read(source, limits, KEY, in -> new JsonParser(in, assembly).program());
    }

    private Parsed program() {
        in.beginArray("a program, which is an array of terms");
        while (in.hasNext() || assembly.isOpen()) {
            int place = in.place();
            switch (in.peek()) {
                case ARRAY -> open(place);
                case END -> {
                    in.end();
                    assembly.close();
                }
                default -> assembly.token(in.scalar("a word, a literal or an array"), place);
            }
        }
        in.end();
        return assembly.finish();
    }

    /** An array is a definition if it starts with "define", which cannot name a word. Any other is a quotation. */
    private void open(int place) {
        in.beginArray("a quotation");
        String first = in.peek() == Token.STRING ? in.string("a word") : null;
        if (Names.DEFINE.equalsIgnoreCase(first)) {
            openDefinition();
        } else {
            assembly.openQuotation(place);
            if (first != null) {
                assembly.token(first, place + 1);
            }
        }
    }

    /** Reads {@code name}, or {@code [name, type]}. */
    private void openDefinition() {
        boolean statesType = in.peek() == Token.ARRAY;
        if (statesType) {
            in.beginArray("a name and a type");
        }
        int place = in.place();
        String name = in.string("the name of the definition");
        Signature type = null;
        if (statesType) {
            int typePlace = in.place();
            type = assembly.signature(in.string("the type of the definition"), offset -> typePlace);
            if (in.hasNext()) {
                throw in.expected("nothing after the name and the type");
            }
            in.end();
        }
        assembly.openDefinition(name, type, place);
    }
}
