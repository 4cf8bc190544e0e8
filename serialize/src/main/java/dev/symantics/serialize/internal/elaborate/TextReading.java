package dev.symantics.serialize.internal.elaborate;

import dev.symantics.Source;
import dev.symantics.internal.tree.Node;
import dev.symantics.serialize.internal.elaborate.Draft.Slot;
import dev.symantics.serialize.internal.read.Problems;
import dev.symantics.serialize.internal.read.Reading;
import dev.symantics.serialize.internal.read.Unchecked;
import dev.symantics.serialize.internal.surface.Parser;
import dev.symantics.serialize.internal.surface.Surface;
import dev.symantics.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way from text to a tree: parse, elaborate, decide what is open, and build. */
public final class TextReading {
    private TextReading() {}

    /**
     * The tree of a text, as a function of the setting's inputs; null if the text has problems.
     *
     * @param expected the type of the text itself, if one is asked for
     */
    public static @Nullable Unchecked read(
            Source source, Setting setting, @Nullable Type<?> expected, Problems problems) {
        Surface surface = Parser.parse(source, setting.vocabulary(), setting.limits(), setting, problems)
                .term();
        if (!setting.inputs().isEmpty()
                && setting.vocabulary().grammar().functions().lambda() == null) {
            throw setting.vocabulary()
                    .lacks("functions, which inputs need: have it extend LamSym")
                    .exception();
        }
        Elaborator elaborator =
                new Elaborator(setting, new Places.Frame(source, false, "", 0), References.Usage.COPY, problems);
        Slot term = elaborator.whole(surface, expected);
        if (!problems.isEmpty()) {
            return null;
        }
        // With no inputs, the check of the tree finds the most general type.
        Type<?> result = expected != null || setting.inputs().isEmpty()
                ? expected
                : Types.solutions(List.of(term.type), false).getFirst();
        for (Draft.Binding input : elaborator.inputs.variables().reversed()) {
            Slot function = new Slot(Types.free(), term.place);
            function.term = new Draft.Function(input, term, term.place);
            term = function;
        }
        Node tree = new Trees(new Reading(source, setting.vocabulary(), setting.limits(), elaborator.places, problems))
                .of(term);
        return new Unchecked(tree, elaborator.places, result == null ? null : setting.functionTo(result));
    }
}
