/** Booleans, comparisons, the conditional and the fixed point, with their instances. */
@org.jspecify.annotations.NullMarked
module dev.symantics.boolfix {
    requires transitive dev.symantics.core;
    requires transitive dev.symantics.transforms;

    exports dev.symantics.boolfix;
}
