/** The linear and affine lambda calculi. */
@org.jspecify.annotations.NullMarked
module dev.symantics.linear {
    requires transitive dev.symantics.core;

    exports dev.symantics.linear;
}
