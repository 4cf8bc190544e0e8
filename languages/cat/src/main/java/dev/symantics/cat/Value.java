package dev.symantics.cat;

import dev.symantics.Depth;
import org.jspecify.annotations.Nullable;

/** What a stack holds. As in the paper, a value is also a term, the one that pushes it, and prints as that term. */
public sealed interface Value extends Code {
    /** An integer, which wraps as Java's {@code long} does. */
    record Int(long value) implements Value {
        @Override
        public <R> R interpret(CatSym<R> s) {
            return s.lit(value);
        }

        @Override
        public String toString() {
            return Long.toString(value);
        }
    }

    /** A boolean. */
    record Bool(boolean value) implements Value {
        @Override
        public <R> R interpret(CatSym<R> s) {
            return s.bool(value);
        }

        @Override
        public String toString() {
            return Boolean.toString(value);
        }
    }

    /** A function from stacks to stacks. Two are equal when they print alike. */
    final class Quotation implements Value {
        private final Code body;
        private final long forms;

        Quotation(Code body) {
            this.body = body;
            this.forms = body.forms() + 1;
        }

        /** The term between the brackets. */
        public CatTerm body() {
            return body;
        }

        Code code() {
            return body;
        }

        @Override
        public long forms() {
            return forms;
        }

        @Override
        public <R> R interpret(CatSym<R> s) {
            return Depth.run(forms, () -> s.quote(body.interpret(s)));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Quotation that && toString().equals(that.toString());
        }

        @Override
        public int hashCode() {
            return toString().hashCode();
        }

        @Override
        public String toString() {
            return Printer.print(this);
        }
    }
}
