package com.example.formulas;

import dev.symantics.Bare;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.form.Codec;
import dev.symantics.notation.Conversion;
import dev.symantics.notation.Input;
import dev.symantics.notation.Token;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Cells, ranges, and the functions over ranges. A formula never names its sheet: the reader fills each {@link Input}.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface SheetSym<R> {
    /** How an address is written in a formula. */
    Token<Address> ADDRESS = Token.of(Address.class, Address.SPELLING, Address::text, Address::new);

    /** How it is stored. */
    Codec<Address> STORED_ADDRESS = Codec.of(Address.class, Address::text, Address::new);

    @Bare
    Kind<R, Value> cell(@Input Kind<R, Sheet> sheet, Address address);

    @Mixfix("$from:$to")
    Kind<R, Range> range(@Input Kind<R, Sheet> sheet, Address from, Address to);

    /** Lets a cell stand among ranges: {@code SUM(A1:A3, C1)}. */
    @Conversion
    Kind<R, Range> valueAsRange(Kind<R, Value> value);

    /** Lets a number stand among ranges: {@code MAX(A1:A3, 0)}. */
    @Conversion
    Kind<R, Range> numberAsRange(Kind<R, Double> number);

    @Mixfix(value = "SUM($ranges)", separator = ",")
    Kind<R, Double> sum(List<Kind<R, Range>> ranges);

    @Mixfix(value = "MAX($ranges)", separator = ",")
    Kind<R, Double> max(List<Kind<R, Range>> ranges);

    @Mixfix(value = "COUNT($ranges)", separator = ",")
    Kind<R, Double> count(List<Kind<R, Range>> ranges);

    /** The functions over ranges pass over what is not a number. Work that grows with the sheet is charged to the run. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static Value cell(Sheet sheet, Address address) {
            return sheet.at(address);
        }

        @Pure
        static Range range(Sheet sheet, Address from, Address to) {
            Limits.charge(sheet.cells().size());
            return sheet.between(from, to);
        }

        @Pure
        static Range valueAsRange(Value value) {
            return new Range(List.of(value));
        }

        @Pure
        static Range numberAsRange(double number) {
            return valueAsRange(new Value(number));
        }

        @Pure
        static double sum(List<Range> ranges) {
            return NumberSym.Meaning.finite(numbersIn(ranges).sum());
        }

        @Pure
        static double max(List<Range> ranges) {
            return numbersIn(ranges).max().orElse(0);
        }

        @Pure
        static double count(List<Range> ranges) {
            return numbersIn(ranges).map(number -> 1).sum();
        }

        private static DoubleStream numbersIn(List<Range> ranges) {
            ranges.forEach(range -> Limits.charge(range.values().size()));
            return ranges.stream()
                    .flatMap(range -> range.values().stream())
                    .filter(value -> value.content() instanceof Double)
                    .mapToDouble(ValueSym.Meaning::asNumber);
        }
    }
}
