/** Typed code values, and compilation to JVM bytecode. */
@org.jspecify.annotations.NullMarked
module dev.symantics.staging {
    requires transitive dev.symantics.boolfix;
    requires transitive dev.symantics.core;
    requires transitive dev.symantics.mul;
    requires org.objectweb.asm;
    requires org.objectweb.asm.util;

    exports dev.symantics.staging;
}
