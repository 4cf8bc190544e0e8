package dev.symantics.serialize;

import dev.symantics.Depth;
import dev.symantics.Lang;
import dev.symantics.Term;
import dev.symantics.form.Codec;
import dev.symantics.form.Parameter;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.serialize.internal.JsonOutput;
import dev.symantics.serialize.internal.read.StatedTypes;
import dev.symantics.type.Type;
import java.util.Optional;

/** Writes a tree as JSON: the inverse of {@link StoredParser}. */
record JsonPrinter(JsonOutput out, Lang<?> language, StoredNames names) {
    /** Pretty text indents no further than this, which keeps it linear. */
    private static final int INDENTED_LEVELS = 24;

    /** A larger term is not indented at all, or its text could pass the input limit and not be read back. */
    private static final int MOST_FORMS_INDENTED = 500_000;

    /** A term of so many forms stays on one line. */
    private static final int FORMS_PER_LINE = 5;

    static String print(Term<?, ?> term, boolean pretty, boolean withNames) {
        ClosedTerm<?, ?> closed = ClosedTerm.of(term);
        int indents = pretty && term.size() <= MOST_FORMS_INDENTED ? INDENTED_LEVELS : 0;
        return Depth.run(
                closed.shape().depth(),
                () -> JsonOutput.write(
                        Json.KEY,
                        pretty,
                        out -> new JsonPrinter(
                                        out,
                                        term.language(),
                                        withNames ? StoredNames.of(closed.tree()) : StoredNames.byLevel())
                                .term(closed.tree(), 0, false, indents)));
    }

    /**
     * Writes one term.
     *
     * @param level how many variables are in scope
     * @param indents how many more levels may start lines of their own
     */
    private void term(Node node, int level, boolean onNewLine, int indents) {
        out.beginArray(onNewLine);
        switch (node) {
            case Node.Variable variable -> {
                out.string(StoredParser.VARIABLE);
                out.string(names.at(variable.level()));
            }
            case Node.Call call -> {
                out.string(call.form().name());
                int inner = indents > 0 && roomAfter(call, FORMS_PER_LINE) < 0 ? indents : 0;
                for (int i = 0; i < call.operands().size(); i++) {
                    operand(call.operands().get(i), call.form().parameters().get(i), level, inner);
                }
            }
        }
        out.endArray();
    }

    private void operand(Operand operand, Parameter parameter, int level, int indents) {
        switch (operand) {
            case Node node -> term(node, level, indents > 0, indents - 1);
            case Operand.Literal literal -> literal(((Parameter.Literal) parameter).codec(), literal.value());
            case Operand.Many many -> {
                out.beginArray(indents > 0);
                for (Node node : many.nodes()) {
                    term(node, level, indents > 1, indents - 2);
                }
                out.endArray();
            }
            case Operand.Binder binder -> {
                int inner = level;
                for (Optional<Type<?>> type : binder.variables()) {
                    declare(names.bind(inner++), type);
                }
                term(binder.body(), inner, indents > 0, indents - 1);
            }
        }
    }

    private void literal(Codec<?> codec, Object value) {
        switch (codec.spelling()) {
            case INTEGER -> out.integer(((Number) value).longValue());
            case BOOLEAN -> out.bool((Boolean) value);
            case NUMBER, TEXT -> out.string(codec.write(value));
        }
    }

    private void declare(String name, Optional<Type<?>> type) {
        if (type.isEmpty()) {
            out.string(name);
        } else {
            out.beginArray(false);
            out.string(name);
            out.string(StatedTypes.text(type.get(), language));
            out.endArray();
        }
    }

    /** How much of a number of forms a term leaves over. It stops counting once that is negative. */
    private static int roomAfter(Node node, int forms) {
        int room = forms - 1;
        for (Node child : Nodes.childrenOf(node)) {
            if (room < 0) {
                break;
            }
            room = roomAfter(child, room);
        }
        return room;
    }
}
