package dev.symantics.serialize.internal.print;

import dev.symantics.form.Codec;
import dev.symantics.form.Parameter;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.serialize.internal.grammar.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares a tree with the one that its text was read back as. Names and stated types do not count. Nor does it count
 * that a negative number comes back as the negation of a positive one, in a language that has no other way to write it.
 */
record Comparison(Notations notations, Spellings spellings) {
    /** The first node of the wanted tree that the other does not have; null if they are the same. */
    @Nullable
    Node difference(Node wanted, Node found) {
        if (!(wanted instanceof Node.Call call)) {
            return found instanceof Node.Variable other && other.level() == ((Node.Variable) wanted).level()
                    ? null
                    : wanted;
        }
        if (!(found instanceof Node.Call other) || !other.form().equals(call.form())) {
            return isNegation(call, found) ? null : wanted;
        }
        Node difference = null;
        for (int i = 0; difference == null && i < call.operands().size(); i++) {
            Operand theirs = other.operands().get(i);
            difference = switch (call.operands().get(i)) {
                case Node node -> difference(node, (Node) theirs);
                case Operand.Binder binder -> difference(binder.body(), ((Operand.Binder) theirs).body());
                case Operand.Many many -> difference(call, many.nodes(), ((Operand.Many) theirs).nodes());
                case Operand.Literal(Object value) -> {
                    Codec<?> codec =
                            ((Parameter.Literal) call.form().parameters().get(i)).codec();
                    yield Spellings.areSame(value, ((Operand.Literal) theirs).value(), codec) ? null : wanted;
                }
            };
        }
        return difference;
    }

    private @Nullable Node difference(Node owner, List<Node> wanted, List<Node> found) {
        Node difference = wanted.size() == found.size() ? null : owner;
        for (int i = 0; difference == null && i < wanted.size(); i++) {
            difference = difference(wanted.get(i), found.get(i));
        }
        return difference;
    }

    private boolean isNegation(Node.Call literal, Node found) {
        if (!(found instanceof Node.Call negation
                && negation.operands().size() == 1
                && negation.operands().getFirst() instanceof Node.Call positive
                && positive.form().equals(literal.form()))) {
            return false;
        }
        Rule minus = notations.usual(negation.form());
        Rule bare = notations.usual(literal.form());
        return minus != null
                && minus.hasWordAt(0, "-")
                && bare != null
                && notations.call(literal.form()) == null
                && spellings.bare(literal, bare).equals("-" + spellings.bare(positive, bare));
    }
}
