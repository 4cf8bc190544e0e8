package dev.symantics.internal.tree;

import dev.symantics.Depth;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Solves equations between types, which are held as a graph so that shared parts are visited once.
 *
 * <p>Each type is a {@link Cell}, and cells that must be equal are linked, as in union-find. To solve {@code a -> Int =
 * Bool -> b}, the two function cells are linked, then {@code a} to {@code Bool} and {@code b} to {@code Int}.
 *
 * <p>{@code a = a -> b} has no solution, but an occurs check at each equation would take quadratic time. So equations
 * may make cycles in the graph, and {@link #isCyclic} looks for them once, at the end.
 */
@SuppressWarnings("ReferenceEquality") // a cell is its identity
public final class Unifier {
    /** A type that may be partly unknown. */
    public static final class Cell {
        private static final Cell[] NONE = {};

        /** A class; or the index of a variable that may not be solved; or null while unknown. */
        private final @Nullable Object head;

        private final Cell[] arguments;
        private Cell link = this;
        private Visit visit = Visit.NEW;
        private @Nullable Type<?> solution;

        private Cell(@Nullable Object head, Cell[] arguments) {
            this.head = head;
            this.arguments = arguments;
        }

        /** The class of the values, if the equations so far have decided it. */
        public @Nullable Class<?> javaClass() {
            return find(this).head instanceof Class<?> known ? known : null;
        }
    }

    private enum Visit {
        NEW,
        OPEN,
        DONE
    }

    private final Cell integer = new Cell(Long.class, Cell.NONE);
    private final Cell bool = new Cell(Boolean.class, Cell.NONE);
    private final List<Cell> linked = new ArrayList<>();
    private final Map<Object, Type<?>> rigidVariables = new HashMap<>();
    private int variablesNamed;

    public Cell unknown() {
        return new Cell(null, Cell.NONE);
    }

    public Cell function(Cell from, Cell to) {
        return new Cell(Function.class, new Cell[] {from, to});
    }

    /** A part of a form's typing rule, with an unknown for each variable. These types are small. */
    public Cell instance(Type<?> type, List<Cell> variables) {
        if (type.isVariable()) {
            while (variables.size() <= type.index()) {
                variables.add(unknown());
            }
            return variables.get(type.index());
        }
        Class<?> head = type.javaClass();
        if (head == Long.class || head == Boolean.class) {
            return head == Long.class ? integer : bool;
        }
        Cell[] arguments = new Cell[type.arguments().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = instance(type.arguments().get(i), variables);
        }
        return new Cell(head, arguments);
    }

    /** The cell for a type whose variables may be solved, as those of a stated type may. */
    public Cell flexible(Type<?> type) {
        return convert(type, false, new IdentityHashMap<>(4), new HashMap<>(), 0);
    }

    /** The cell for a type whose variables may not be solved: each is equal only to itself. */
    Cell rigid(Type<?> type) {
        return convert(type, true, new IdentityHashMap<>(4), new HashMap<>(), 0);
    }

    private Cell convert(Type<?> type, boolean rigid, Map<Type<?>, Cell> seen, Map<Integer, Cell> unknowns, int depth) {
        Depth.reached(depth);
        if (type.isVariable()) {
            return rigid ? new Cell(type.index(), Cell.NONE) : unknowns.computeIfAbsent(type.index(), i -> unknown());
        }
        Cell cell = seen.get(type);
        if (cell == null) {
            cell = new Cell(type.javaClass(), new Cell[type.arguments().size()]);
            for (int i = 0; i < cell.arguments.length; i++) {
                cell.arguments[i] = convert(type.arguments().get(i), rigid, seen, unknowns, depth + 1);
            }
            seen.put(type, cell);
        }
        return cell;
    }

    /** Whether the outermost classes of two types are both known, and differ. */
    boolean clash(Cell left, Cell right) {
        Object one = find(left).head;
        Object other = find(right).head;
        return one != null && other != null && !one.equals(other);
    }

    /** Makes two types equal. After a failure the graph is half changed, and of no further use. */
    public boolean unify(Cell left, Cell right) {
        return unify(left, right, 0);
    }

    private boolean unify(Cell left, Cell right, int depth) {
        Cell a = find(left);
        Cell b = find(right);
        if (a == b) {
            return true;
        } else if (b.head == null) {
            link(b, a);
            return true;
        } else if (a.head == null) {
            link(a, b);
            return true;
        } else if (!a.head.equals(b.head)) {
            return false;
        }
        Depth.reached(depth);
        // Link before visiting the arguments. On a cycle the walk then meets this pair as one cell, and stops.
        link(a, b);
        for (int i = 0; i < a.arguments.length; i++) {
            if (!unify(a.arguments[i], b.arguments[i], depth + 1)) {
                return false;
            }
        }
        return true;
    }

    private void link(Cell from, Cell to) {
        from.link = to;
        if (to.arguments.length > 0) {
            linked.add(to);
        }
    }

    private static Cell find(Cell start) {
        Cell cell = start;
        while (cell.link != cell) {
            cell.link = cell.link.link;
            cell = cell.link;
        }
        return cell;
    }

    /** The occurs check: whether some type now contains itself. No equation may follow it. */
    public boolean isCyclic() {
        for (Cell cell : linked) {
            if (isCyclic(cell, 0)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCyclic(Cell start, int depth) {
        Depth.reached(depth);
        Cell cell = find(start);
        if (cell.visit != Visit.NEW) {
            return cell.visit == Visit.OPEN;
        }
        cell.visit = Visit.OPEN;
        for (Cell argument : cell.arguments) {
            if (isCyclic(argument, depth + 1)) {
                return true;
            }
        }
        cell.visit = Visit.DONE;
        return false;
    }

    /**
     * The type that a cell stands for, with variables numbered as they are first met. Call it only after the last
     * equation.
     */
    public Type<?> solution(Cell cell) {
        Type<?> known = find(cell).solution;
        return known != null ? known : Depth.attempt(() -> solution(cell, 0));
    }

    private Type<?> solution(Cell start, int depth) {
        Depth.reached(depth);
        Cell cell = find(start);
        if (cell.solution == null) {
            List<Type<?>> arguments = new ArrayList<>(cell.arguments.length);
            for (Cell argument : cell.arguments) {
                arguments.add(solution(argument, depth + 1));
            }
            cell.solution = switch (cell.head) {
                case Class<?> head when head == Long.class -> Type.INT;
                case Class<?> head when head == Boolean.class -> Type.BOOL;
                case Class<?> head -> Type.generic(head, arguments);
                case null, default -> rigidOrFresh(cell);
            };
        }
        return cell.solution;
    }

    private Type<?> rigidOrFresh(Cell cell) {
        return cell.head == null
                ? Type.variable(variablesNamed++)
                : rigidVariables.computeIfAbsent(cell.head, index -> Type.variable(variablesNamed++));
    }
}
