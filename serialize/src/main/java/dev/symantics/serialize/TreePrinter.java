package dev.symantics.serialize;

import dev.symantics.Depth;
import dev.symantics.serialize.internal.grammar.Escapes;

/** Prints a tree as a Haskell value. */
final class TreePrinter {
    private TreePrinter() {}

    static String print(Tree tree) {
        return Depth.attempt(() -> print(tree, new StringBuilder(), 0).toString());
    }

    private static StringBuilder print(Tree tree, StringBuilder out, int depth) {
        Depth.reached(depth);
        switch (tree) {
            case Tree.Leaf leaf -> Escapes.appendHaskell(out.append("Leaf "), leaf.text());
            case Tree.Node node -> {
                Escapes.appendHaskell(out.append("Node "), node.label());
                out.append(" [");
                for (int i = 0; i < node.children().size(); i++) {
                    print(node.children().get(i), out.append(i == 0 ? "" : ", "), depth + 1);
                }
                out.append(']');
            }
        }
        return out;
    }
}
