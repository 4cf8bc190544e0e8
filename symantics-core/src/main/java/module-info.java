/** Kinds, types, forms and terms; the base syntax; evaluation, viewing and duplication. */
@org.jspecify.annotations.NullMarked
module dev.symantics.core {
    requires transitive io.vavr;
    requires transitive org.jspecify;

    exports dev.symantics;
}
