/** Typed formatting patterns for printing and scanning. */
@org.jspecify.annotations.NullMarked
module dev.symantics.format {
    requires transitive dev.symantics.core;

    exports dev.symantics.format;
}
