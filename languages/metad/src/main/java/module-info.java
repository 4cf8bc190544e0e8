/** Meta-D, a staged language with inductive families and representation types. */
@org.jspecify.annotations.NullMarked
module dev.symantics.metad {
    requires transitive dev.symantics.core;

    exports dev.symantics.metad;
}
