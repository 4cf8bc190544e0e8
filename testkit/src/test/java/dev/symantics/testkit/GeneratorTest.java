package dev.symantics.testkit;

import static dev.symantics.base.ExpSymLang.EXP_SYM;
import static dev.symantics.base.LamSymForms.APP;
import static dev.symantics.boolfix.BoolSymForms.IF;
import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.form.Form;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.internal.tree.Typing;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Json;
import dev.symantics.testkit.Trees.Part;
import dev.symantics.type.Type;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    private static final Generator<Pcf<?>> TERMS = Generator.of(PCF);
    private static final List<Term<?, ?>> HUNDREDS = sample(TERMS, 400);

    private static List<Term<?, ?>> sample(Generator<?> generator, int count) {
        return LongStream.range(0, count).<Term<?, ?>>mapToObj(generator::term).toList();
    }

    private static Node tree(Term<?, ?> term) {
        return ClosedTerm.of(term).tree();
    }

    private static Stream<Node.Call> calls(Term<?, ?> term) {
        return Trees.parts(new Part(tree(term), 0)).stream()
                .flatMap(part -> part.node() instanceof Node.Call call ? Stream.of(call) : Stream.empty());
    }

    private static long percent(Predicate<Term<?, ?>> test) {
        return HUNDREDS.stream().filter(test).count() * 100 / HUNDREDS.size();
    }

    private static boolean yieldsFunction(Term<?, ?> term, Form form) {
        Typing typing = Typing.of(tree(term), term.type());
        return calls(term)
                .anyMatch(
                        call -> call.form().equals(form) && typing.typeOf(call).isFunction());
    }

    private static boolean takesFunction(Term<?, ?> term) {
        Typing typing = Typing.of(tree(term), term.type());
        return calls(term)
                .anyMatch(call -> call.form().equals(APP)
                        && call.operands().getFirst() instanceof Node.Variable
                        && typing.typeOf((Node) call.operands().getFirst()).isFunction());
    }

    @Test
    void oneSeedGivesOneTerm() {
        assertThat(Json.write(TERMS.term(7)))
                .isEqualTo(Json.write(Generator.of(PCF).term(7)));
        assertThat(HUNDREDS.stream().map(Term::toString).distinct()).hasSizeGreaterThan(380);
    }

    @Test
    void interestingProgramsAreCommon() {
        assertThat(percent(term -> Trees.uses(new Part(tree(term), 0), level -> true)))
                .as("variables")
                .isGreaterThan(70);
        assertThat(percent(term -> new ShadowedJson(term.language())
                        .json(tree(term))
                        .matches(".*\"lam\", \"x0\", \\[\"lam\", \"x0\".*")))
                .as("shadowing")
                .isGreaterThan(15);
        assertThat(percent(GeneratorTest::takesFunction)).as("higher order").isGreaterThan(25);
        assertThat(percent(term -> yieldsFunction(term, APP)))
                .as("partial application")
                .isGreaterThan(25);
        assertThat(percent(term -> yieldsFunction(term, IF)))
                .as("ifs of functions")
                .isGreaterThan(15);
        assertThat(percent(term -> Json.write(term).matches(".*\\[\"x\\d+\",.*")))
                .as("stated types")
                .isGreaterThan(25);
        assertThat(percent(term -> term.toString().contains("-9223372036854775808")))
                .as("least long")
                .isPositive();
        assertThat(percent(term -> term.toString().contains("(self")))
                .as("recursive calls")
                .isGreaterThan(5);
    }

    @Test
    void nearlyAllRunsEndAndSomeDoNot() {
        Limits limits = Limits.DEFAULT.withMaxSteps(1_000);

        assertThat(percent(term -> SymanticsException.catching(() -> Eval.run(term, limits))
                        .isRight()))
                .isBetween(90L, 99L);
    }

    @Test
    void everyFormOfAUsersLanguageIsReached() {
        assertThat(sample(Awkward.TERMS, 300).stream()
                        .flatMap(GeneratorTest::calls)
                        .map(Node.Call::form)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(AwkwardLang.AWKWARD.forms());
    }

    @Test
    void formsCanBeLeftOutAndLiteralsChosen() {
        List<Term<?, ?>> terms = sample(TERMS.without("fix", "mul").withSamples(Type.INT, List.of(7L)), 50);

        assertThat(terms.stream()
                        .flatMap(GeneratorTest::calls)
                        .map(call -> call.form().name()))
                .contains("add")
                .doesNotContain("fix", "mul");
        assertThat(terms.stream().flatMap(GeneratorTest::calls).flatMap(call -> call.operands().stream()))
                .filteredOn(operand -> operand instanceof Operand.Literal(Long ignored))
                .containsOnly(new Operand.Literal(7L));
    }

    @Test
    void sizeIsFollowedRoughly() {
        assertThat(Generator.of(EXP_SYM).withSize(1).term(0).size()).isLessThan(3);
        assertThat(sample(TERMS.withSize(1_000), 5).stream()
                        .mapToInt(Term::size)
                        .average()
                        .orElseThrow())
                .isBetween(300.0, 2_000.0);
    }

    @Test
    void misuseIsNamed() {
        assertThatThrownBy(() -> Generator.of(EXP_SYM).term(Type.BOOL, 0))
                .hasMessage("found no term of the type Bool in the language ExpSym");
        assertThatThrownBy(() -> TERMS.without("div")).hasMessage("Pcf has no form 'div'");
        assertThatThrownBy(() -> sample(Generator.of(AwkwardLang.AWKWARD), 100))
                .hasMessage("there are no samples of Tag: give some with Generator.withSamples");
    }

    @Provide
    Arbitrary<Term<Awkward<?>, ?>> terms() {
        return Awkward.TERMS.withSize(12).terms();
    }

    @Property(seed = "1", tries = 30)
    void aTermShrinksToLighterTermsThatKnowTheirTypes(@ForAll("terms") Term<Awkward<?>, ?> term) {
        assertThat(Awkward.TERMS.shrinker().atAnyType(term)).allSatisfy(smaller -> {
            assertThat(smaller.type().isGround()).isTrue();
            assertThat(Shrinker.weight(tree(smaller))).isLessThan(Shrinker.weight(tree(term)));
        });
    }

    @Property(seed = "1", tries = 10)
    void jqwikCanShrinkToTheLeastTermThatFails(@ForAll Random random) {
        Predicate<Shrinkable<Term<Pcf<?>, Long>>> fails =
                s -> s.value().toString().contains("*");
        Shrinkable<Term<Pcf<?>, Long>> smallest = TERMS.terms(Type.INT).generator(1).stream(random)
                .filter(fails)
                .findFirst()
                .orElseThrow();

        for (var next = smallest;
                next != null;
                next = next.shrink().filter(fails).findFirst().orElse(null)) {
            assertThat(next.distance()).isLessThanOrEqualTo(smallest.distance());
            smallest = next;
        }

        assertThat(smallest.value()).hasToString("(0 * 0)");
    }
}
