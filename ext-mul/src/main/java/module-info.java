/** Multiplication: a new form, with its instances for the interpreters that came before it. */
@org.jspecify.annotations.NullMarked
module dev.symantics.mul {
    requires transitive dev.symantics.core;
    requires transitive dev.symantics.transforms;

    exports dev.symantics.mul;
}
