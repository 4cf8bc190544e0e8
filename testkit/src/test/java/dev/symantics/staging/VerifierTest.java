package dev.symantics.staging;

import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.pcf.Pcf;
import dev.symantics.testkit.Generator;
import java.io.PrintWriter;
import java.io.StringWriter;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.CheckClassAdapter;

/** The generated classes pass ASM's verifier. This test is in the compiler's package, to see their bytes. */
class VerifierTest {
    @Provide
    Arbitrary<Term<Pcf<?>, ?>> terms() {
        return Generator.of(PCF).withSize(600).terms();
    }

    @Property(seed = "1", tries = 40)
    void everyClassIsWellFormed(@ForAll("terms") Term<Pcf<?>, ?> term, @ForAll boolean metered) {
        Limits limits = metered ? Limits.DEFAULT.withMaxSteps(1) : Limits.DEFAULT;

        assertThat(Compiler.of(term, limits).classes(term.type()).files())
                .isNotEmpty()
                .allSatisfy(file -> {
                    StringWriter complaints = new StringWriter();
                    CheckClassAdapter.verify(new ClassReader(file), false, new PrintWriter(complaints));
                    assertThat(complaints.toString()).isEmpty();
                });
    }
}
