package dev.symantics.internal.term;

import dev.symantics.Lang;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term as a flat row, to compare and hash with no recursion. The row of {@code \x -> x + 1} is its language and type,
 * and then {@code lam, [no stated type], add, 0, lit, 1}. Each form says how many operands follow it, so the row stands
 * for just one tree.
 */
final class Key {
    private final Object[] row;
    private final int hash;

    Key(Lang<?> language, Type<?> type, Node tree) {
        List<Object> parts = new ArrayList<>(List.of(language, type));
        Deque<Operand> pending = new ArrayDeque<>(List.of(tree));
        while (!pending.isEmpty()) {
            switch (pending.pop()) {
                case Node.Variable variable -> parts.add(variable.level());
                case Node.Call call -> {
                    parts.add(call.form());
                    call.operands().reversed().forEach(pending::push);
                }
                case Operand.Literal literal -> parts.add(literal.value());
                case Operand.Many many -> {
                    parts.add(many.nodes().size());
                    many.nodes().reversed().forEach(pending::push);
                }
                case Operand.Binder binder -> {
                    parts.add(binder.variables());
                    pending.push(binder.body());
                }
            }
        }
        this.row = parts.toArray();
        this.hash = Arrays.deepHashCode(row);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key that && hash == that.hash && Arrays.deepEquals(row, that.row);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return "the key of a term of " + row[0];
    }
}
