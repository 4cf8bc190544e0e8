package dev.symantics.serialize.internal;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import java.io.Reader;

/** An application's framework often pins an older Gson than this library is built with. 2.11 will do. */
final class GsonVersion {
    private static final boolean STRICT = hasStrictness();

    private GsonVersion() {}

    /** Refuses a Gson that cannot read strictly, before any of it is used. */
    static void require() {
        if (!STRICT) {
            String message = "JSON needs Gson 2.11 or later, and an older one is on the path: raise its version";
            throw Problem.of(ProblemKind.UNSUPPORTED, message).exception();
        }
    }

    /** The nesting limit is ours to keep. Gson has one of its own from 2.12 on, and none before. */
    static void liftNestingLimit(JsonReader reader) {
        try {
            reader.setNestingLimit(Integer.MAX_VALUE);
        } catch (NoSuchMethodError noneToLift) {
            // This is 2.11.
        }
    }

    private static boolean hasStrictness() {
        try {
            new JsonReader(Reader.nullReader()).setStrictness(Strictness.STRICT);
            return true;
        } catch (NoClassDefFoundError | NoSuchMethodError e) {
            return false;
        }
    }
}
