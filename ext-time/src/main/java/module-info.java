/** Timestamps and durations as CEL has them, and dates. */
@org.jspecify.annotations.NullMarked
module dev.symantics.time {
    requires transitive dev.symantics.core;

    exports dev.symantics.time;
}
