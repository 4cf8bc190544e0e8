package dev.symantics.cel;

import dev.cel.bundle.CelBuilder;
import dev.cel.bundle.CelFactory;
import dev.cel.common.CelOptions;
import dev.cel.common.CelValidationException;
import dev.cel.common.types.SimpleType;
import dev.cel.extensions.CelExtensions;
import dev.cel.parser.CelStandardMacro;
import dev.cel.runtime.CelEvaluationException;
import java.util.Map;

/** Google's implementation of CEL, with the same extensions as ours and one dynamic input, {@code data}. */
final class CelJava {
    private static final dev.cel.bundle.Cel CEL = configured().build();

    private CelJava() {}

    static Outcome run(String rule, Map<String, ?> data) {
        try {
            return Outcome.of(CEL.createProgram(CEL.compile(rule).getAst()).eval(Map.of("data", data)));
        } catch (CelEvaluationException e) {
            return Outcome.FAILURE;
        } catch (CelValidationException e) {
            throw new AssertionError("CEL-Java refuses " + rule, e);
        }
    }

    private static CelBuilder configured() {
        CelOptions options = CelOptions.current()
                .enableHeterogeneousNumericComparisons(true)
                .enableQuotedIdentifierSyntax(true)
                .build();
        return CelFactory.plannerCelBuilder()
                .setOptions(options)
                .setStandardMacros(CelStandardMacro.STANDARD_MACROS)
                .addVar("data", SimpleType.DYN)
                .addCompilerLibraries(
                        CelExtensions.strings(),
                        CelExtensions.math(),
                        CelExtensions.optional(),
                        CelExtensions.bindings(),
                        CelExtensions.encoders(options),
                        CelExtensions.comprehensions())
                .addRuntimeLibraries(
                        CelExtensions.strings(),
                        CelExtensions.math(),
                        CelExtensions.optional(),
                        CelExtensions.encoders(options),
                        CelExtensions.comprehensions());
    }
}
