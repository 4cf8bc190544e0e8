/** Exact decimals, with rounding. */
@org.jspecify.annotations.NullMarked
module dev.symantics.decimal {
    requires transitive dev.symantics.core;
    requires transitive dev.symantics.numbers;

    exports dev.symantics.decimal;
}
