package dev.symantics.laws;

import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Text;
import dev.symantics.serialize.Tree;
import dev.symantics.testkit.Generator;
import dev.symantics.type.Type;
import dev.symantics.view.View;
import io.vavr.control.Either;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
    private static final Generator<Pcf<?>> GENERATOR = Generator.of(PCF);

    @Provide
    Arbitrary<Term<Pcf<?>, Long>> integers() {
        return GENERATOR.terms(Type.INT);
    }

    @Provide
    Arbitrary<Term<Pcf<?>, ?>> terms() {
        return GENERATOR.terms();
    }

    @Property(seed = "1", tries = 300)
    void everyFormatKeepsTheValue(@ForAll("integers") Term<Pcf<?>, Long> term) {
        Either<ProblemKind, Long> outcome = run(term);

        assertThat(run(Json.read(Json.write(term), PCF, Type.INT).get())).isEqualTo(outcome);
        assertThat(run(Tree.read(Tree.write(term), PCF, Type.INT).get())).isEqualTo(outcome);
        assertThat(run(Text.read(View.show(term), PCF, Type.INT).get())).isEqualTo(outcome);
    }

    @Property(seed = "2", tries = 300)
    void theStoredFormatsKeepTheTypeAndTheBytes(@ForAll("terms") Term<Pcf<?>, ?> term) {
        String json = Json.write(term);

        assertThat(Json.write(Json.read(json, PCF, term.type()).get())).isEqualTo(json);
        assertThat(Json.write(Json.read(Json.writePretty(term), PCF).get())).isEqualTo(json);
        assertThat(Json.write(Tree.read(Tree.write(term), PCF).get())).isEqualTo(json);
    }

    /** A generated term is cast to a type with no variables; one that is built again has its most general type. */
    @Property(seed = "3", tries = 300)
    void jsonKeepsTheMostGeneralType(@ForAll("terms") Term<Pcf<?>, ?> term) {
        assertThat(Json.read(Json.write(term), PCF).get().type()).isEqualTo(mostGeneralType(term));
    }

    private static <A> Type<?> mostGeneralType(Term<Pcf<?>, A> term) {
        return PCF.<A>term(s -> PCF.interpret(term, s)).type();
    }

    private static Either<ProblemKind, Long> run(Term<?, Long> term) {
        return SymanticsException.<Long>catching(() -> Eval.run(term, Limits.DEFAULT.withMaxSteps(5_000)))
                .mapLeft(Problem::kind);
    }
}
