package dev.symantics.format;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers with a fixed count of digits after the point, spelled as C spells them. */
record Decimals(int precision) {
    Decimals {
        if (precision < 0 || precision > 1_000) {
            throw new IllegalArgumentException("a precision must be from 0 to 1,000 digits, not " + precision);
        }
    }

    /** Rounds the exact binary value, ties to even. Java's own {@code %f} rounds the shortest decimal, ties up. */
    private String show(double value) {
        if (Double.isNaN(value)) {
            return "nan";
        }
        String sign = Math.copySign(1, value) < 0 ? "-" : "";
        if (Double.isInfinite(value)) {
            return sign + "inf";
        }
        BigDecimal size = new BigDecimal(Math.abs(value));
        return sign + size.setScale(precision, RoundingMode.HALF_EVEN).toPlainString();
    }

    Spelling<Double> spelling() {
        // The largest double has 309 digits.
        String digits = "[0-9]{1,309}" + (precision == 0 ? "" : "\\.[0-9]{" + precision + "}");
        String name = "a number with " + precision + (precision == 1 ? " decimal place" : " decimal places");
        return Spelling.of(name, this::show, "[-+]?(" + digits + "|inf|nan)", Decimals::read, Spelling.IN_64_BITS);
    }

    private static double read(String text) {
        double value = Double.parseDouble(text.replace("inf", "Infinity").replace("nan", "NaN"));
        if (Double.isInfinite(value) && !text.endsWith("inf")) {
            throw new NumberFormatException();
        }
        return value;
    }
}
