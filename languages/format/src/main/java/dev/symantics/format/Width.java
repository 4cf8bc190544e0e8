package dev.symantics.format;

/** The least width of a field, from 1 to 10,000 columns, and what pads it. A longer value is never cut. */
public sealed interface Width {
    /** Aligns to the right, with spaces before the value. */
    static Spaces right(int columns) {
        return new Right(columns);
    }

    /** Aligns to the left, with spaces after the value. */
    static Spaces left(int columns) {
        return new Left(columns);
    }

    /** Pads with zeros, between a number's sign and its digits. */
    static Width zeros(int columns) {
        return new Zeros(columns);
    }

    int columns();

    /** The widths that suit any field. Zeros suit only numbers. */
    sealed interface Spaces extends Width {}

    /** Spaces before the value. */
    record Right(int columns) implements Spaces {
        public Right {
            check(columns);
        }
    }

    /** Spaces after the value. */
    record Left(int columns) implements Spaces {
        public Left {
            check(columns);
        }
    }

    /** Zeros before the digits. */
    record Zeros(int columns) implements Width {
        public Zeros {
            check(columns);
        }
    }

    private static void check(int columns) {
        if (columns < 1 || columns > 10_000) {
            throw new IllegalArgumentException("a width must be from 1 to 10,000 columns, not " + columns);
        }
    }
}
