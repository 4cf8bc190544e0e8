package example.server;

import static example.server.Engine.read;
import static example.server.ServerLang.SERVER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Locating;
import dev.symantics.Origin;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.mul.MultiplyOut;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Terms;
import dev.symantics.staging.Jvm;
import dev.symantics.tdpe.Normalize;
import dev.symantics.transforms.Flatten;
import dev.symantics.transforms.PartialEval;
import dev.symantics.transforms.PushNeg;
import dev.symantics.type.Type;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A failure at run time has the place of the form that failed. */
class PlacesTest {
    private static final String TWO_DIVISIONS = "(\\a -> \\b -> 100 / a\n  + 100 / b) 5 0";

    private static String place(Problem problem) {
        return problem.line().orElseThrow() + ":" + problem.column().orElseThrow();
    }

    @ParameterizedTest
    @EnumSource
    void inText(Engine engine) {
        assertThat(place(engine.problem(TWO_DIVISIONS, Limits.DEFAULT))).isEqualTo("2:9");
    }

    @Test
    void inCodeThatCountsNothing() {
        LongSupplier compiled = Jvm.compile(read(TWO_DIVISIONS), LongSupplier.class);

        assertThat(place(SymanticsException.catching(compiled::getAsLong).getLeft()))
                .isEqualTo("2:9");
    }

    @ParameterizedTest
    @EnumSource
    void inJsonAndInATree(Engine engine) {
        String json = "[\"neg\",\n [\"div\", [\"lit\", 1], [\"lit\", 0]]]";
        String tree = "Node \"Neg\" [\nNode \"Div\" [Node \"Lit\" [Leaf \"1\"], Node \"Lit\" [Leaf \"0\"]]]";

        assertThat(engine.problem(
                                Terms.read(Source.of(json), SERVER, Limits.DEFAULT)
                                        .get(),
                                Limits.DEFAULT)
                        .path())
                .contains("$[1]");
        assertThat(engine.problem(
                                Terms.read(Source.of(tree), SERVER, Limits.DEFAULT)
                                        .get(),
                                Limits.DEFAULT)
                        .line())
                .hasValue(2);
    }

    @ParameterizedTest
    @EnumSource
    void theInnermostFormWinsAndAnInstanceHasAPlaceToo(Engine engine) {
        assertThat(engine.problem("audited(plusRate(\n1 / 0))", Limits.DEFAULT).line())
                .hasValue(2);
        assertThat(engine.problem("audited(1 +\nplusRate(-1))", Limits.DEFAULT).line())
                .hasValue(2);
    }

    @Test
    void passesKeepPlaces() {
        Term<Server<?>, Long> term = read(TWO_DIVISIONS).as(Type.INT).get();

        assertThat(List.of(
                        PartialEval.apply(term),
                        Normalize.apply(term),
                        Flatten.apply(PushNeg.apply(term)),
                        MultiplyOut.apply(term)))
                .extracting(result -> place(Engine.VALUE.problem(result, Limits.DEFAULT)))
                .containsOnly("2:9");
    }

    @Test
    void aUsersInterpreterIsToldPlacesAndNamesEvenAfterAPass() {
        record Names(Origin origin, List<String> seen) implements Locating<Names> {
            @Override
            public Interpreter<Names> at(Origin other) {
                return new Names(other, seen);
            }

            @Override
            public <A> Kind<Names, A> node(Form form, List<Argument<Names>> arguments) {
                Problem here = origin.locate(Problem.of(ProblemKind.UNSUPPORTED, form.name()));
                seen.add(form + " " + here.line().orElseThrow() + " " + origin.names(0));
                return new Kind<>() {};
            }
        }
        List<String> seen = new ArrayList<>();

        PushNeg.apply(read("\n\n\\price -> price")).interpret(new Names(Origin.NOWHERE, seen));

        assertThat(seen).containsExactly("lam 3 [price]");
    }

    @Test
    void aPlaceIsWorkedOutOnlyWhenItIsAskedForAndSurvivesSerialization() throws IOException, ClassNotFoundException {
        AtomicInteger asked = new AtomicInteger();
        SymanticsException failure =
                Problem.of(ProblemKind.FAILURE, "no").exception().at(problem -> problem.at(asked.incrementAndGet(), 4));
        assertThat(failure.kind()).isEqualTo(ProblemKind.FAILURE);
        assertThat(asked).hasValue(0);

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(failure);

        assertThat((Exception) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .hasMessage("1:4: no");
    }

    @Test
    void keysAreEqualWhateverTheNamesPlacesAndFormat() {
        Term<Server<?>, ?> term = read("\\x -> x + 1");
        String deep = "1" + " + 1".repeat(50_000);

        assertThat(List.of(
                        read("\\price ->\n (price + 1)"),
                        Json.read(Json.write(term), SERVER).get(),
                        SERVER.term(s -> s.<Long, Long>lam(x -> s.add(x, s.lit(1))))))
                .allSatisfy(same -> assertThat(same.key()).isEqualTo(term.key()).hasSameHashCodeAs(term.key()));
        assertThat(read(deep).key())
                .isEqualTo(read(deep).key())
                .isNotEqualTo(read("2" + deep).key());
        assertThat(List.of(
                        "\\x -> x + 1", "\\x -> x + 2", "\\x -> 1 + x", "\\x -> \\y -> x + x", "\\x -> \\y -> x + y"))
                .extracting(text -> read(text).key())
                .doesNotHaveDuplicates();
    }
}
