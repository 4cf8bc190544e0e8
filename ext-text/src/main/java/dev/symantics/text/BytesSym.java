package dev.symantics.text;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Problem;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.form.Codec;
import dev.symantics.notation.Token;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;

/**
 * Sequences of bytes, written {@code b"abc"} or {@code b"\xff\000"}, with UTF-8 and base64.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface BytesSym<R> {
    /** A literal in text. */
    Token<Bytes> BYTES_TOKEN =
            Token.of(Bytes.class, QuotedLiterals::endOfBytes, QuotedLiterals::writeBytes, QuotedLiterals::readBytes);

    /** A stored literal is in base64. */
    Codec<Bytes> BYTES_CODEC = Codec.of(
            Bytes.class,
            bytes -> Base64.getEncoder().encodeToString(bytes.array()),
            text -> new Bytes(Base64.getDecoder().decode(text)));

    /** Bytes, such as {@code b"\xff"}. */
    @Bare
    Kind<R, Bytes> bytesLit(Bytes value);

    /** One sequence followed by the other. */
    @Infix(symbol = "+", precedence = 6)
    Kind<R, Bytes> bytesAdd(Kind<R, Bytes> a, Kind<R, Bytes> b);

    /** Whether {@code a} comes before {@code b}, with each byte taken from 0 to 255. */
    @Infix(symbol = "<", precedence = 4)
    Kind<R, Boolean> bytesLt(Kind<R, Bytes> a, Kind<R, Bytes> b);

    /** Whether {@code a} comes before {@code b} or equals it. */
    @Infix(symbol = "<=", precedence = 4)
    Kind<R, Boolean> bytesLeq(Kind<R, Bytes> a, Kind<R, Bytes> b);

    /** Whether {@code a} comes after {@code b}, with each byte taken from 0 to 255. */
    @Infix(symbol = ">", precedence = 4)
    Kind<R, Boolean> bytesGt(Kind<R, Bytes> a, Kind<R, Bytes> b);

    /** Whether {@code a} comes after {@code b} or equals it. */
    @Infix(symbol = ">=", precedence = 4)
    Kind<R, Boolean> bytesGeq(Kind<R, Bytes> a, Kind<R, Bytes> b);

    /** Whether the two have the same bytes. */
    @Infix(symbol = "==", precedence = 4)
    Kind<R, Boolean> bytesEq(Kind<R, Bytes> a, Kind<R, Bytes> b);

    /** Whether the two sequences differ. */
    @Infix(symbol = "!=", precedence = 4)
    Kind<R, Boolean> bytesNeq(Kind<R, Bytes> a, Kind<R, Bytes> b);

    /** The number of bytes. */
    @Mixfix("size($bytes)")
    @Mixfix("$bytes.size()")
    Kind<R, Long> bytesSize(Kind<R, Bytes> bytes);

    /** The same bytes. */
    @Mixfix("bytes($value)")
    Kind<R, Bytes> bytesToBytes(Kind<R, Bytes> value);

    /** The text in UTF-8. It fails on half of a surrogate pair, which only a host can supply. */
    @Mixfix("bytes($value)")
    Kind<R, Bytes> textToBytes(Kind<R, String> value);

    /** The text that the bytes spell in UTF-8. It fails if they spell none. */
    @Mixfix("string($value)")
    Kind<R, String> bytesToText(Kind<R, Bytes> value);

    /** The bytes in base64, with padding. */
    @Mixfix("base64.encode($bytes)")
    Kind<R, String> base64Encode(Kind<R, Bytes> bytes);

    /** The bytes that a text spells in base64, with or without padding. It fails on any other text. */
    @Mixfix("base64.decode($text)")
    Kind<R, Bytes> base64Decode(Kind<R, String> text);

    /** What each form computes. Java code may call these too. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static Bytes bytesLit(Bytes value) {
            return value;
        }

        @Pure
        public static Bytes bytesAdd(Bytes a, Bytes b) {
            byte[] both = Arrays.copyOf(a.array(), Cost.ofResult((long) a.size() + b.size()));
            System.arraycopy(b.array(), 0, both, a.size(), b.size());
            return new Bytes(both);
        }

        @Pure
        public static boolean bytesLt(Bytes a, Bytes b) {
            return a.compareTo(b) < 0;
        }

        @Pure
        public static boolean bytesLeq(Bytes a, Bytes b) {
            return a.compareTo(b) <= 0;
        }

        @Pure
        public static boolean bytesGt(Bytes a, Bytes b) {
            return a.compareTo(b) > 0;
        }

        @Pure
        public static boolean bytesGeq(Bytes a, Bytes b) {
            return a.compareTo(b) >= 0;
        }

        @Pure
        public static boolean bytesEq(Bytes a, Bytes b) {
            return a.equals(b);
        }

        @Pure
        public static boolean bytesNeq(Bytes a, Bytes b) {
            return !bytesEq(a, b);
        }

        @Pure
        public static long bytesSize(Bytes bytes) {
            return bytes.size();
        }

        @Pure
        public static Bytes bytesToBytes(Bytes value) {
            return value;
        }

        @Pure
        public static Bytes textToBytes(String value) {
            Cost.ofResult(3L * value.length());
            try {
                ByteBuffer encoded = StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(value));
                byte[] array = new byte[encoded.remaining()];
                encoded.get(array);
                return new Bytes(array);
            } catch (CharacterCodingException e) {
                throw Failures.of("cannot convert " + Problem.quote(value) + " to bytes: it is not valid Unicode");
            }
        }

        @Pure
        public static String bytesToText(Bytes value) {
            Cost.of(value.size());
            try {
                return StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(value.array()))
                        .toString();
            } catch (CharacterCodingException e) {
                throw Failures.of("cannot convert the bytes to text: they are not valid UTF-8");
            }
        }

        @Pure
        public static String base64Encode(Bytes bytes) {
            Cost.ofResult((bytes.size() + 2L) / 3 * 4);
            return Base64.getEncoder().encodeToString(bytes.array());
        }

        @Pure
        public static Bytes base64Decode(String text) {
            Cost.of(text.length());
            try {
                return new Bytes(Base64.getDecoder().decode(text));
            } catch (IllegalArgumentException e) {
                throw Failures.of(Problem.quote(text) + " is not valid base64");
            }
        }
    }
}
