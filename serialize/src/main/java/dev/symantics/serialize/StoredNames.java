package dev.symantics.serialize;

import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.serialize.internal.print.Naming;
import dev.symantics.serialize.internal.read.Variables;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The names of a term's variables, for a writer that goes through it from left to right. */
final class StoredNames {
    private final IntFunction<String> next;
    private final List<String> inScope = new ArrayList<>();

    private StoredNames(IntFunction<String> next) {
        this.next = next;
    }

    /** Names by depth, so that terms which differ only in their names are written alike. */
    static StoredNames byLevel() {
        return new StoredNames(Variables::nameAt);
    }

    /** The author's names, as far as they do not hide each other. */
    static StoredNames of(Node tree) {
        Naming naming = new Naming(name -> !name.isEmpty());
        List<Naming.Variable> declared = new ArrayList<>();
        walk(tree, naming, declared);
        naming.finish();
        Iterator<Naming.Variable> inOrder = declared.iterator();
        return new StoredNames(level -> inOrder.next().name());
    }

    /** The name of the next variable that is bound, which has this level. */
    String bind(int level) {
        inScope.subList(level, inScope.size()).clear();
        inScope.add(next.apply(level));
        return inScope.getLast();
    }

    String at(int level) {
        return inScope.get(level);
    }

    private static void walk(Operand operand, Naming naming, List<Naming.Variable> declared) {
        switch (operand) {
            case Node.Variable variable -> naming.use(variable.level());
            case Node.Call call -> call.operands().forEach(inner -> walk(inner, naming, declared));
            case Operand.Many many -> many.nodes().forEach(inner -> walk(inner, naming, declared));
            case Operand.Binder binder -> {
                List<Naming.Variable> own = IntStream.range(
                                0, binder.variables().size())
                        .mapToObj(index -> naming.declare(binder, index))
                        .toList();
                declared.addAll(own);
                own.forEach(naming::enter);
                walk(binder.body(), naming, declared);
                naming.leave(own.size());
            }
            case Operand.Literal ignored -> {}
        }
    }
}
