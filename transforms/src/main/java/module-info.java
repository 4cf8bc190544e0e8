/** Passes from terms to terms: push-negation, flattening, partial evaluation, CPS, and the base for your own. */
@org.jspecify.annotations.NullMarked
module dev.symantics.transforms {
    requires transitive dev.symantics.core;

    exports dev.symantics.transforms;
}
