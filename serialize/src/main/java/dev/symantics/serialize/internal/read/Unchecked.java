package dev.symantics.serialize.internal.read;

import dev.symantics.Lang;
import dev.symantics.Term;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;
import dev.symantics.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * A tree that a reader has made, before the last check of its types.
 *
 * @param type the type that it must have; null for the most general one
 */
public record Unchecked(
        Node tree, Locator locator, @Nullable Type<?> type) {
    /**
     * The term.
     *
     * @throws dev.symantics.SymanticsException if the tree is ill typed
     */
    public <L> Term<L, ?> check(Lang<L> language) {
        return type == null
                ? ClosedTerm.check(language, tree, locator)
                : ClosedTerm.check(language, tree, type, locator);
    }
}
