package dev.symantics.serialize.internal.print;

import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.Step;
import dev.symantics.serialize.internal.surface.Part;
import dev.symantics.serialize.internal.surface.Surface;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@link Style} asks about the shape of a piece of text. */
final class Outline {
    /** A lone argument of at most so many tokens, such as {@code user.age}, gains nothing from a line of its own. */
    private static final int SHORT = 7;

    private Outline() {}

    /** Overloads read the same text, so the first has the shape of all. */
    static Rule ruleOf(Surface.Use use) {
        return use.rules().getFirst();
    }

    /** The step that read each part. A list's step stands for each of its items, and a word for each separator. */
    static List<Step> stepsOf(Surface.Use use) {
        List<Step> declared = ruleOf(use).steps();
        List<Part> parts = use.parts();
        List<Step> steps = new ArrayList<>(parts.size());
        for (int i = 0; i < declared.size(); i++) {
            if (declared.get(i) instanceof Step.Items items) {
                Step separator = new Step.Word(items.separator(), false, !",;".contains(items.separator()), true);
                int end = parts.size() - fixedSteps(declared.subList(i + 1, declared.size()));
                for (boolean item = true; steps.size() < end; item = !item) {
                    Part part = parts.get(steps.size());
                    if (item
                            ? !(part instanceof Surface)
                            : !(part instanceof Part.Word word && word.text().equalsIgnoreCase(items.separator()))) {
                        break;
                    }
                    steps.add(item ? items : separator);
                }
            } else {
                steps.add(declared.get(i));
            }
        }
        return steps;
    }

    private static int fixedSteps(List<Step> steps) {
        return (int)
                steps.stream().filter(step -> !(step instanceof Step.Items)).count();
    }

    static @Nullable String phraseOf(Part part) {
        return part instanceof Surface.Use use
                ? ruleOf(use).form().writing().phrase().orElse(null)
                : null;
    }

    /** Whether a term is a field, an index or another operator that binds tightest and ends in a word. */
    static boolean isMember(Surface.Use use) {
        return ruleOf(use).isOperator()
                && ruleOf(use).level() == Rule.TIGHTEST
                && ruleOf(use).isClosed();
    }

    /** The term that a member belongs to; null for any other term. */
    static @Nullable Surface ownerOf(Surface term) {
        return switch (term) {
            case Surface.UnknownField field -> field.owner();
            case Surface.Use use when isMember(use) -> (Surface) use.parts().getFirst();
            default -> null;
        };
    }

    static boolean isOperation(Surface term) {
        return term instanceof Surface.Use use && ruleOf(use).isOperator() && !isMember(use);
    }

    static boolean areChained(Surface.Use whole, Surface.Use operand) {
        return isOperation(operand) && ruleOf(operand).level() == ruleOf(whole).level();
    }

    /** Whether a pattern's last term is more of the same, as in {@code else if}, or in one arm after another. */
    static boolean continues(Surface.Use use, Surface.Use last) {
        return phraseOf(use) != null
                ? phraseOf(last) != null
                : use.parts().size() > 2 && !endsInBody(use) && ruleOf(use).equals(ruleOf(last));
    }

    /** Whether a pattern ends in a term that sees its variables, as a function does. */
    static boolean endsInBody(Surface.Use use) {
        return !ruleOf(use).isOperator()
                && ruleOf(use).steps().getLast() instanceof Step.Term last
                && !last.scope().isEmpty();
    }

    /** Whether a member is a call after a dot, with more in its brackets than a short argument. */
    static boolean isCallWithBody(Surface member) {
        return member instanceof Surface.Use use
                && isDot(use.parts().get(1))
                && use.parts().stream().skip(1).anyMatch(part -> !(part instanceof Part.Word))
                && !isShort(use);
    }

    /** Whether a pattern is a list or a map: it starts and ends with a bracket. */
    static boolean isList(Surface.Use use) {
        return isOpening(use.parts().getFirst()) && isClosing(use.parts().getLast());
    }

    /** Whether all that a pattern has after its first part is words and one short term. */
    static boolean isShort(Surface.Use use) {
        List<Part> inner = use.parts().stream()
                .skip(1)
                .filter(part -> !(part instanceof Part.Word))
                .limit(2)
                .toList();
        return inner.size() == 1
                && !isList(use)
                && !(inner.getFirst() instanceof Surface.Literal literal
                        && literal.lexeme().text().length() > Layout.WIDTH / 4)
                && roomAfter(inner.getFirst(), SHORT) >= 0;
    }

    /** How many of some tokens a part leaves over. It stops counting once that is negative. */
    private static int roomAfter(Part part, int tokens) {
        if (part instanceof Surface.Use use && tokens >= use.parts().size()) {
            int room = tokens - use.parts().size();
            for (Part inner : use.parts()) {
                room = room < 0 ? room : roomAfter(inner, room + 1);
            }
            return room;
        }
        return isAtom(part) ? tokens - 1 : -1;
    }

    static boolean isAtom(Part part) {
        return part instanceof Surface.Name || part instanceof Surface.Literal || !(part instanceof Surface);
    }

    static boolean isDot(Part part) {
        return part instanceof Part.Word word && word.text().startsWith(".");
    }

    static boolean isOpening(Part part) {
        return part instanceof Part.Word word && "([{".contains(word.text());
    }

    static boolean isClosing(Part part) {
        return part instanceof Part.Word word && ")]}".contains(word.text());
    }
}
