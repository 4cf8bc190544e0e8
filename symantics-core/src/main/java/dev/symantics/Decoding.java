package dev.symantics;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;

/** Turns the bytes of an input into its text. */
final class Decoding {
    private Decoding() {}

    static Source decode(String name, byte[] bytes) {
        CharsetDecoder decoder = charsetOf(bytes).newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        BitSet damaged = new BitSet();
        for (CoderResult result = decoder.decode(in, out, true);
                result.isError();
                result = decoder.decode(in, out, true)) {
            damaged.set(out.position());
            out.put('\uFFFD');
            in.position(in.position() + result.length());
        }
        Source source = new Source(name, out.flip().toString(), damaged);
        return source.text().startsWith("\uFEFF")
                ? source.slice(1, source.text().length())
                : source;
    }

    /**
     * Tells the encoding from the first four bytes. UTF-16 and UTF-32 show either by a byte-order mark, or by the zero
     * bytes in the first character, provided that it is in Latin-1.
     */
    private static Charset charsetOf(byte[] bytes) {
        int first = unitAt(bytes, 0);
        int second = unitAt(bytes, 2);
        if (first == 0) {
            return Charset.forName("UTF-32BE");
        } else if (first == 0xFFFE || (first & 0xFF) == 0) {
            return second == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        } else if (first == 0xFEFF || first >> 8 == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    private static int unitAt(byte[] bytes, int index) {
        return index + 1 < bytes.length ? (bytes[index] & 0xFF) << 8 | (bytes[index + 1] & 0xFF) : -1;
    }
}
