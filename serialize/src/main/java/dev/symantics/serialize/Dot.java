package dev.symantics.serialize;

import dev.symantics.Depth;
import dev.symantics.Lang;
import dev.symantics.Term;
import dev.symantics.form.Notation;
import dev.symantics.form.Parameter;
import dev.symantics.internal.Literals;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.serialize.internal.read.Variables;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Draws a term for Graphviz: a box for each form, and a dashed arrow from each variable to its binder. Variables have
 * the names that the view gives them.
 */
public final class Dot {
    /** A longer literal or type is cut short. */
    private static final int SHOWN_LENGTH = 40;

    private static final String FORMS = """
            digraph term {
              graph [ordering=out, nodesep=0.35, ranksep=0.35];
              node [shape=box, style="rounded,filled", fillcolor="#f2f2f2", fontname="Helvetica", width=0.4, height=0.35];
            """;
    private static final String BINDER = ", fillcolor=\"#cfe2f7\"";
    private static final String VARIABLES = "  node [fillcolor=white, color=\"#2b6cb0\", fontcolor=\"#2b6cb0\"];\n";
    private static final String EDGES = "  edge [arrowhead=none, fontname=\"Helvetica\", fontsize=10];\n";
    private static final String LINKS = "  edge [arrowhead=vee, style=dashed, color=\"#2b6cb0\", constraint=false];\n";

    private record Bound(String name, int binder) {}

    private final Lang<?> language;

    // Each part of the drawing states its style once.
    private final StringBuilder forms = new StringBuilder(FORMS);
    private final StringBuilder variables = new StringBuilder(VARIABLES);
    private final StringBuilder edges = new StringBuilder(EDGES);
    private final StringBuilder links = new StringBuilder(LINKS);
    private final List<Bound> scope = new ArrayList<>();
    private int drawn;

    private Dot(Lang<?> language) {
        this.language = language;
    }

    /** The drawing of a term, in the DOT language. */
    public static String write(Term<?, ?> term) {
        ClosedTerm<?, ?> closed = ClosedTerm.of(term);
        return Depth.run(closed.shape().depth(), () -> {
            Dot dot = new Dot(term.language());
            dot.draw(closed.tree());
            return String.join("", dot.forms, dot.variables, dot.edges, dot.links, "}");
        });
    }

    private void draw(Node node) {
        int id = drawn++;
        switch (node) {
            case Node.Variable variable -> {
                Bound bound = scope.get(variable.level());
                variables.append("  n" + id + " [label=" + quoted(bound.name) + "];\n");
                links.append("  n" + id + " -> n" + bound.binder + ";\n");
            }
            case Node.Call call -> {
                boolean binds = call.operands().stream().anyMatch(Operand.Binder.class::isInstance);
                forms.append("  n" + id + " [label=" + quoted(label(call)) + (binds ? BINDER : "") + "];\n");
                for (int i = 0; i < call.operands().size(); i++) {
                    draw(call, i, id);
                }
            }
        }
    }

    private void draw(Node.Call call, int index, int id) {
        Operand operand = call.operands().get(index);
        int outer = scope.size();
        while (operand instanceof Operand.Binder binder
                && scope.size() < outer + binder.variables().size()) {
            scope.add(new Bound(variableName(call, scope.size()), id));
        }
        String role = namesRoles(call)
                ? " [label=" + quoted(" " + parameter(call, index).name()) + "]"
                : "";
        for (Node child : Nodes.termsOf(operand)) {
            edges.append("  n" + id + " -> n" + drawn + role + ";\n");
            draw(child);
        }
        scope.subList(outer, scope.size()).clear();
    }

    /** Whether left and right are not enough to tell a form's terms apart. */
    private static boolean namesRoles(Node.Call call) {
        Notation notation = call.form().notation();
        return (notation instanceof Notation.Mixfix || notation instanceof Notation.Call)
                && call.operands().stream()
                                .filter(operand -> !(operand instanceof Operand.Literal))
                                .count()
                        > 1;
    }

    private String label(Node.Call call) {
        StringJoiner label = new StringJoiner(" ");
        switch (call.form().notation()) {
            case Notation.Literal ignored -> {}
            case Notation.Infix infix -> label.add(infix.symbol());
            case Notation.Prefix prefix -> label.add(prefix.symbol());
            default -> label.add(call.form().name());
        }
        for (int i = 0; i < call.operands().size(); i++) {
            if (call.operands().get(i) instanceof Operand.Literal(Object value)) {
                label.add(cut(Literals.text(((Parameter.Literal) parameter(call, i)).codec(), value)));
            } else if (call.operands().get(i) instanceof Operand.Binder binder) {
                int level = scope.size();
                for (Optional<Type<?>> type : binder.variables()) {
                    String name = variableName(call, level++);
                    label.add(type.map(t -> "(" + name + " : " + t.show(SHOWN_LENGTH, language::typeName) + ")")
                            .orElse(name));
                }
            }
        }
        return label.toString();
    }

    private static Parameter parameter(Node.Call call, int index) {
        return call.form().parameters().get(index);
    }

    private static String variableName(Node.Call binder, int level) {
        boolean recursive = binder.form().notation() instanceof Notation.Mixfix mixfix && mixfix.recursive();
        return recursive ? "self" + level : Variables.nameAt(level);
    }

    private static String cut(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= SHOWN_LENGTH;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, SHOWN_LENGTH)) + "...";
    }

    /** Graphviz would act on a backslash or an entity in a label. */
    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
    }
}
