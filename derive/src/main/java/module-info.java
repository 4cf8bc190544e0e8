/** The annotation processor. It is needed at compile time only. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("requires-automatic") // JavaPoet has a module name and no descriptor
module dev.symantics.derive {
    requires com.palantir.javapoet;
    requires java.compiler;
    requires static org.jspecify;

    provides javax.annotation.processing.Processor with
            dev.symantics.derive.DeriveProcessor;
}
