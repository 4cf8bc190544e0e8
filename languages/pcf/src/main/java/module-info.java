/** The standard language, which brings every interpreter of the library with it. */
@org.jspecify.annotations.NullMarked
module dev.symantics.pcf {
    requires transitive dev.symantics.boolfix;
    requires transitive dev.symantics.core;
    requires transitive dev.symantics.machines;
    requires transitive dev.symantics.mul;
    requires transitive dev.symantics.serialize;
    requires transitive dev.symantics.staging;
    requires transitive dev.symantics.tdpe;
    requires transitive dev.symantics.transforms;

    exports dev.symantics.pcf;
}
