package dev.symantics.serialize;

import dev.symantics.Lang;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Term;
import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.internal.tree.Typing;
import dev.symantics.internal.tree.Unifier;
import dev.symantics.serialize.internal.elaborate.Input;
import dev.symantics.serialize.internal.elaborate.Setting;
import dev.symantics.serialize.internal.read.Unchecked;
import dev.symantics.serialize.internal.read.Variables;
import dev.symantics.type.Type;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds a stored term to a reader's inputs. It was stored with them, as a function of each in turn. */
final class StoredInputs {
    private StoredInputs() {}

    static <L> Term<L, ?> check(
            Node tree, Locator locator, Lang<L> language, Setting setting, @Nullable Type<?> result) {
        requireSameOrder(tree, locator, setting.inputs());
        Type<?> gives =
                result != null || setting.inputs().isEmpty() ? result : resultOf(tree, locator, setting.inputs());
        return new Unchecked(tree, locator, gives == null ? null : setting.functionTo(gives)).check(language);
    }

    /** What the term gives for such inputs. If it does not take them, any type will do to have that reported. */
    private static Type<?> resultOf(Node tree, Locator locator, List<Input> inputs) {
        Unifier unifier = new Unifier();
        Unifier.Cell result = unifier.unknown();
        Unifier.Cell function = result;
        for (Input input : inputs.reversed()) {
            function = unifier.function(unifier.flexible(input.type()), function);
        }
        boolean takesThem = unifier.unify(
                        function,
                        unifier.flexible(Typing.check(tree, null, locator).type()))
                && !unifier.isCyclic();
        return takesThem ? unifier.solution(result) : Type.variable(0);
    }

    /** Inputs are stored by position. If a term has its author's names, they show when a reader has two the other way round. */
    private static void requireSameOrder(Node tree, Locator locator, List<Input> inputs) {
        Set<String> names =
                inputs.stream().filter(Input::isNamed).map(Input::name).collect(Collectors.toSet());
        Node node = tree;
        for (int i = 0;
                i < inputs.size()
                        && node instanceof Node.Call call
                        && call.operands().size() == 1
                        && call.operands().getFirst() instanceof Operand.Binder binder;
                i++) {
            String stored = binder.names().getFirst();
            if (names.contains(stored) && !stored.equals(inputs.get(i).name()) && !stored.equals(Variables.nameAt(i))) {
                String message =
                        "the term has " + Problem.quote(stored) + " as input " + (i + 1) + ", where the reader has "
                                + Problem.quote(inputs.get(i).name());
                throw locator.locate(Problem.of(ProblemKind.TYPE, message), call.place())
                        .exception();
            }
            node = binder.body();
        }
    }
}
