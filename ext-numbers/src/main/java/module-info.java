/** Checked and unsigned integers, doubles, their math, and conversions among them. */
@org.jspecify.annotations.NullMarked
module dev.symantics.numbers {
    requires transitive dev.symantics.core;

    exports dev.symantics.numbers;
}
