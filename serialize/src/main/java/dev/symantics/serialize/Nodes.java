package dev.symantics.serialize;

import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import java.util.ArrayList;
import java.util.List;

/** Looks into trees. */
final class Nodes {
    private Nodes() {}

    /** The terms directly under a node, from left to right. */
    static List<Node> childrenOf(Node node) {
        List<Node> children = new ArrayList<>();
        if (node instanceof Node.Call call) {
            call.operands().forEach(operand -> children.addAll(termsOf(operand)));
        }
        return children;
    }

    static List<Node> termsOf(Operand operand) {
        return switch (operand) {
            case Node node -> List.of(node);
            case Operand.Literal ignored -> List.of();
            case Operand.Many many -> many.nodes();
            case Operand.Binder binder -> List.of(binder.body());
        };
    }
}
