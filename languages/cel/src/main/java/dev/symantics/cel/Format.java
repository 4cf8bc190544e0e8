package dev.symantics.cel;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import dev.symantics.dyn.Dyn;
import dev.symantics.numbers.Unsigned;
import dev.symantics.text.Bytes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** CEL's {@code format}: {@code "%s owes %.2f".format(["Ann", 1.5])} is {@code "Ann owes 1.50"}. */
final class Format {
    private static final int USUAL_PRECISION = 6;

    /** Digits after the point, at most. No double has more than 1,074. */
    private static final int MAX_PRECISION = 1_100;

    private final String pattern;
    private final Iterator<Dyn> values;
    private final StringBuilder text = new StringBuilder();
    private int at;

    private Format(String pattern, List<Dyn> values) {
        this.pattern = pattern;
        this.values = values.iterator();
    }

    static String of(String pattern, List<Dyn> values) {
        Limits.charge(pattern.length());
        Format format = new Format(pattern, values);
        while (format.at < pattern.length()) {
            if (format.takes('%') && !pattern.startsWith("%", format.at)) {
                format.clause();
            } else {
                format.text.append(format.next());
            }
        }
        return format.text.toString();
    }

    private void clause() {
        int precision = takes('.') ? precision() : USUAL_PRECISION;
        char letter = next();
        if ("sdfeboxX".indexOf(letter) < 0) {
            throw Operands.failure("a format has no clause " + Problem.quote("%" + letter));
        }
        if (!values.hasNext()) {
            throw Operands.failure("the format has more clauses than there are values");
        }
        Dyn value = values.next();
        switch (letter) {
            case 's' -> new NestedText(Format::plain, Format::byKey, this::append).write(value);
            case 'd' -> append(inDecimal(value));
            case 'f', 'e' -> append(rounded(letter, value, precision));
            case 'b' ->
                append(value.value() instanceof Boolean truth ? (truth ? "1" : "0") : inRadix(letter, value, 2));
            case 'o' -> append(inRadix(letter, value, 8));
            case 'x' -> append(hexadecimal(letter, value));
            default -> append(hexadecimal(letter, value).toUpperCase(Locale.ROOT));
        }
    }

    private int precision() {
        int start = at;
        int precision = 0;
        while (at < pattern.length() && pattern.charAt(at) >= '0' && pattern.charAt(at) <= '9') {
            precision = Math.min(10 * precision + next() - '0', MAX_PRECISION + 1);
        }
        if (at == start || precision > MAX_PRECISION) {
            throw Operands.failure("the precision of a clause must be a number from 0 to " + MAX_PRECISION);
        }
        return precision;
    }

    private boolean takes(char wanted) {
        boolean there = at < pattern.length() && pattern.charAt(at) == wanted;
        at += there ? 1 : 0;
        return there;
    }

    private char next() {
        if (at == pattern.length()) {
            throw Operands.failure("the format ends within a clause");
        }
        return pattern.charAt(at++);
    }

    private void append(String piece) {
        Limits.charge(piece.length());
        text.append(piece);
    }

    /** An object of the host is refused, since its {@code toString} could show fields that no rule may read. */
    private static String plain(Dyn value) {
        return switch (value.value()) {
            case null -> "null";
            case Double real -> Double.isFinite(real) ? withoutExponent(real) : real.toString();
            case Bytes bytes -> {
                Limits.charge(bytes.size());
                yield new String(bytes.toByteArray(), StandardCharsets.UTF_8);
            }
            default -> CelConversionSym.Meaning.celToText(value);
        };
    }

    private static String withoutExponent(double real) {
        return sign(real) + BigDecimal.valueOf(real).abs().stripTrailingZeros().toPlainString();
    }

    /** A {@code BigDecimal} has no negative zero, so the sign of a double is written apart from its digits. */
    private static String sign(Number number) {
        return Math.copySign(1, number.doubleValue()) < 0 ? "-" : "";
    }

    private static List<Map.Entry<Dyn, Dyn>> byKey(Map<Dyn, Dyn> map) {
        Limits.charge(map.size());
        List<Map.Entry<Dyn, Dyn>> entries = new ArrayList<>(map.size());
        for (Map.Entry<Dyn, Dyn> entry : map.entrySet()) {
            String key = plain(entry.getKey());
            Limits.charge(key.length());
            entries.add(Map.entry(Dyn.of(key), entry.getValue()));
        }
        entries.sort(Comparator.comparing(entry -> entry.getKey().as(String.class)));
        return entries;
    }

    /** Rounds the exact value, half to even, as C's {@code printf} does and Java's does not. */
    private static String rounded(char letter, Dyn value, int precision) {
        if (!(value.value() instanceof Number number)) {
            throw unsuited(letter, value);
        }
        if (number instanceof Double real && !Double.isFinite(real)) {
            return real.toString();
        }
        BigDecimal size = (number instanceof Double real ? new BigDecimal(real) : new BigDecimal(plain(value))).abs();
        Limits.charge((long) precision + size.precision());
        return sign(number)
                + (letter == 'f'
                        ? size.setScale(precision, RoundingMode.HALF_EVEN).toPlainString()
                        : scientific(size, precision));
    }

    private static String scientific(BigDecimal exact, int precision) {
        BigDecimal rounded = exact.round(new MathContext(precision + 1, RoundingMode.HALF_EVEN));
        int exponent = rounded.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        BigDecimal mantissa = rounded.scaleByPowerOfTen(-exponent).setScale(precision, RoundingMode.UNNECESSARY);
        return mantissa.toPlainString() + String.format(Locale.ROOT, "e%+03d", exponent);
    }

    private static String inDecimal(Dyn value) {
        if (value.value() instanceof Number) {
            return plain(value);
        }
        throw unsuited('d', value);
    }

    private static String hexadecimal(char letter, Dyn value) {
        if (!(value.value() instanceof String || value.value() instanceof Bytes)) {
            return inRadix(letter, value, 16);
        }
        Bytes bytes = CelConversionSym.Meaning.celToBytes(value);
        Limits.charge(bytes.size());
        return HexFormat.of().formatHex(bytes.toByteArray());
    }

    private static String inRadix(char letter, Dyn value, int radix) {
        return switch (value.value()) {
            case Long whole -> Long.toString(whole, radix);
            case Unsigned whole -> Long.toUnsignedString(whole.longValue(), radix);
            case null, default -> throw unsuited(letter, value);
        };
    }

    private static SymanticsException unsuited(char letter, Dyn value) {
        return Operands.unsuited("%" + letter, value);
    }
}
