package example.fields;

import dev.symantics.Kind2;
import dev.symantics.format.Arg;
import dev.symantics.format.Field;
import dev.symantics.format.OpenFormatSym;

/** A kind of field from another module. */
public final class Hex {
    private Hex() {}

    // snippet format-hex
    static final Field<Long> HEX = Field.of(
            "a hexadecimal number",
            "%x",
            "[0-9a-fA-F]{1,16}",
            Long::toHexString,
            text -> Long.parseUnsignedLong(text, 16));

    public static <R, A> Kind2<R, A, Arg<Long, A>> hex(OpenFormatSym<R> f) {
        return f.field(HEX);
    }
    // end snippet
}
