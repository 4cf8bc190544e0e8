package dev.symantics.serialize;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.form.Codec;
import dev.symantics.internal.tree.Node;
import dev.symantics.serialize.internal.grammar.Escapes;
import dev.symantics.serialize.internal.grammar.Lexer;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.serialize.internal.read.Reading;
import java.util.Objects;

/** A cursor in the text of a {@link Tree}, where every sequence is a {@code Node} and all else is a {@code Leaf}. */
final class TreeCursor implements Cursor {
    private final Scanner scanner;
    private int depth;

    private TreeCursor(Scanner scanner) {
        this.scanner = scanner;
    }

    static Node parse(Reading reading) {
        Scanner scanner = Scanner.ofInput(reading.source(), Lexer.PLAIN);
        Node tree = new StoredParser(new TreeCursor(scanner), reading).term();
        if (!scanner.atEnd()) {
            String message = "there is trailing text after the end of the tree: "
                    + Problem.quote(scanner.lexeme().text());
            throw Objects.requireNonNullElse(scanner.lexeme().problem(), scanner.here(ProblemKind.SYNTAX, message))
                    .exception();
        }
        return tree;
    }

    @Override
    public int place() {
        return scanner.place();
    }

    @Override
    public boolean hasNext() {
        return !scanner.is("]");
    }

    @Override
    public String openForm() {
        return open("a form, which is a Node");
    }

    @Override
    public void openList() {
        open(ToTree.LIST, "a list of terms");
    }

    @Override
    public boolean openPair() {
        boolean pair = scanner.is("Node");
        if (pair) {
            open(ToTree.TYPED, "the name of a variable in a Leaf, or with its type");
        }
        return pair;
    }

    @Override
    public void close() {
        scanner.expect("]");
        depth--;
        endItem();
    }

    @Override
    public String string(String what) {
        if (!scanner.take("Leaf")) {
            throw scanner.expected(what + ", which is a Leaf").exception();
        }
        String text = scanner.string("a string", Escapes.HASKELL);
        endItem();
        return text;
    }

    @Override
    public String literal(Codec<?> codec) {
        return string("a literal");
    }

    @Override
    public void skip() {
        int outer = depth;
        do {
            if (scanner.is("Leaf")) {
                string("a string");
            } else if (hasNext()) {
                open("a Node or a Leaf");
            } else {
                close();
            }
        } while (depth > outer);
    }

    private void open(String label, String what) {
        int place = place();
        String wanted = what + " in a Node \"" + label + "\"";
        String found = open(wanted);
        if (!found.equals(label)) {
            throw syntax("expected " + wanted + ", found the Node " + Problem.quote(found), place);
        }
    }

    private String open(String what) {
        if (!scanner.take("Node")) {
            throw scanner.expected(what).exception();
        }
        String label = scanner.string("the label of the Node, as a string", Escapes.HASKELL);
        scanner.expect("[");
        depth++;
        return label;
    }

    private SymanticsException syntax(String message, int place) {
        return scanner.source()
                .place(Problem.of(ProblemKind.SYNTAX, message), place)
                .exception();
    }

    private void endItem() {
        int place = place();
        if (depth == 0 || scanner.is("]")) {
            return;
        } else if (!scanner.take(",")) {
            throw scanner.expected("',' or ']'").exception();
        } else if (scanner.is("]")) {
            throw syntax("a tree allows no trailing comma: remove it", place);
        }
    }
}
