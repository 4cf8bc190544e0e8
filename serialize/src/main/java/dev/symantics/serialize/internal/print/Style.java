package dev.symantics.serialize.internal.print;

import static dev.symantics.serialize.internal.print.Outline.areChained;
import static dev.symantics.serialize.internal.print.Outline.continues;
import static dev.symantics.serialize.internal.print.Outline.endsInBody;
import static dev.symantics.serialize.internal.print.Outline.isAtom;
import static dev.symantics.serialize.internal.print.Outline.isCallWithBody;
import static dev.symantics.serialize.internal.print.Outline.isClosing;
import static dev.symantics.serialize.internal.print.Outline.isDot;
import static dev.symantics.serialize.internal.print.Outline.isList;
import static dev.symantics.serialize.internal.print.Outline.isMember;
import static dev.symantics.serialize.internal.print.Outline.isOpening;
import static dev.symantics.serialize.internal.print.Outline.isOperation;
import static dev.symantics.serialize.internal.print.Outline.isShort;
import static dev.symantics.serialize.internal.print.Outline.ownerOf;
import static dev.symantics.serialize.internal.print.Outline.phraseOf;
import static dev.symantics.serialize.internal.print.Outline.ruleOf;
import static dev.symantics.serialize.internal.print.Outline.stepsOf;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.serialize.internal.grammar.Step;
import dev.symantics.serialize.internal.print.Layout.Break;
import dev.symantics.serialize.internal.surface.Definition;
import dev.symantics.serialize.internal.surface.Part;
import dev.symantics.serialize.internal.surface.Surface;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Says where the lines of a surface tree may end, and how far the next are indented. It knows no form, and goes by the shape
 * of a rule:
 *
 * <pre>
 * first                   items                    list.all(x,       if test then yes
 *   &amp;&amp; second               .filter(x, test)         test)           else if other then maybe
 *   &amp;&amp; third                .map(x, result)                          else no
 * </pre>
 */
final class Style {
    private final Layout layout;
    private final Copier copier;
    private final Limits limits;
    private int depth;

    Style(Layout layout, Copier copier, Limits limits) {
        this.layout = layout;
        this.copier = copier;
        this.limits = limits;
    }

    /** A definition starts at the margin, and all its further lines are indented. */
    void definition(Definition definition) {
        layout.gap(false, Break.ALWAYS);
        if (copier.followsBlankLine(definition.name().start())) {
            layout.blankLine();
        }
        layout.begin();
        copier.copy(definition.name());
        layout.indent(1);
        if (copier.isNext("(")) {
            arguments(definition.parameters(), Break.LAST_RESORT);
        }
        layout.space();
        copier.copyNext(1);
        layout.gap(true, Break.AS_NEEDED);
        term(definition.body());
        layout.indent(-1);
        layout.end();
    }

    void term(Surface term) {
        if (++depth > limits.maxNesting() + (long) limits.maxNesting()) {
            throw limits.tooNested().exception();
        }
        Depth.reached(depth);
        Limits.checkInterrupt();
        switch (term) {
            case Surface.Name name -> copier.copy(name);
            case Surface.Literal literal -> literal(literal);
            case Surface.Group group -> {
                copier.copyNext(1);
                term(group.inner());
                copier.copyNext(1);
            }
            case Surface.Use use when isMember(use) -> members(use);
            case Surface.Use use when ruleOf(use).isOperator() -> operators(use);
            case Surface.Use use -> pattern(use);
            case Surface.UnknownField field -> members(field);
            case Surface.Lambda lambda -> lambda(lambda);
            case Surface.Apply apply -> application(apply);
            case Surface.Call call -> {
                copier.copy(call.function());
                arguments(call.arguments(), Break.TOGETHER);
            }
            case Surface.Let let -> lets(let);
            case Surface.Broken broken -> throw new IllegalStateException("a text is broken, and no problem says so");
        }
        depth--;
    }

    private void literal(Surface.Literal literal) {
        if (literal.negative()) {
            copier.copyNext(1);
        }
        copier.copyNext(literal.end() - literal.lexeme().start());
    }

    private void arguments(List<? extends Part> arguments, Break breaks) {
        layout.begin();
        copier.copyNext(1);
        layout.indent(1);
        for (int i = 0; i < arguments.size(); i++) {
            if (i > 0) {
                copier.copySeparator(1);
            }
            layout.gap(i > 0, breaks);
            part(arguments.get(i));
        }
        layout.indent(-1);
        copier.copyNext(1);
        layout.end();
    }

    private void part(Part part) {
        switch (part) {
            case Surface term -> term(term);
            case Part.Variable variable -> copier.copyVariable(variable);
            case Part.Word word -> copier.copy(word);
        }
    }

    private void lambda(Surface.Lambda lambda) {
        layout.begin();
        copier.copyNext(1);
        for (int i = 0; i < lambda.variables().size(); i++) {
            layout.indent(2);
            layout.gap(i > 0, i > 0 ? Break.LAST_RESORT : Break.NEVER);
            layout.indent(-2);
            copier.copyVariable(lambda.variables().get(i));
        }
        Step.Word arrow = (Step.Word) lambda.rule().steps().get(2);
        layout.gap(arrow.spaceBefore(), Break.NEVER);
        copier.copyNext(arrow.text().length());
        body(arrow.spaceAfter(), lambda.body());
        layout.end();
    }

    /** What a variable is bound in, or to. A function starts on the same line, and indents its own body. */
    private void body(boolean spaced, Surface body) {
        if (body instanceof Surface.Lambda || (body instanceof Surface.Use use && endsInBody(use))) {
            indentedGap(spaced, Break.LAST_RESORT);
            term(body);
        } else {
            layout.indent(1);
            layout.gap(spaced, Break.TOGETHER);
            term(body);
            layout.indent(-1);
        }
    }

    private void application(Surface.Apply whole) {
        Deque<Surface> arguments = new ArrayDeque<>();
        Surface function = whole;
        for (; function instanceof Surface.Apply apply; function = apply.function()) {
            arguments.push(apply.argument());
        }
        layout.begin();
        term(function);
        layout.indent(1);
        for (Surface argument : arguments) {
            layout.gap(true, Break.AS_NEEDED);
            term(argument);
        }
        layout.indent(-1);
        layout.end();
    }

    /** A row of {@code let}s stands one below the other, if it does not fit a line or the author wrote it so. */
    private void lets(Surface.Let first) {
        layout.begin();
        Surface rest = first;
        for (; rest instanceof Surface.Let let; rest = let.body()) {
            layout.begin();
            copier.copyNext("let".length());
            layout.space();
            copier.copyVariable(let.variable());
            layout.space();
            copier.copyNext(1);
            body(true, let.value());
            layout.gap(true, Break.TOGETHER);
            copier.copyNext("in".length());
            layout.end();
            layout.gap(true, copier.startsLine(let.body().start()) ? Break.ALWAYS : Break.TOGETHER);
        }
        term(rest);
        layout.end();
    }

    /**
     * Operators of one precedence are one chain, whichever way they group. Each starts a line, if the chain does not
     * fit.
     */
    private void operators(Surface.Use whole) {
        Deque<Surface.Use> links = new ArrayDeque<>();
        Surface first = whole;
        for (;
                first instanceof Surface.Use use && areChained(whole, use);
                first = (Surface) use.parts().getFirst()) {
            links.push(use);
        }
        boolean cases = whole.parts().getLast() instanceof Surface.Use next && areChained(whole, next);
        Surface.Use last = whole;
        while (last.parts().getLast() instanceof Surface.Use use && areChained(whole, use)) {
            links.add(use);
            last = use;
        }
        Break breaks = links.size() > 1 || whole.parts().size() > 3
                ? Break.TOGETHER
                : beforeOnly(whole.parts().getLast());
        boolean nests = breaks == Break.TOGETHER || isOperation(first);
        layout.begin();
        layout.indent(nests ? 1 : 0);
        term(first);
        layout.indent(nests ? 0 : 1);
        boolean atoms = links.stream()
                .allMatch(link -> isAtom(link.parts().getLast()) && link.parts().size() == 3);
        for (Surface.Use link : links) {
            link(link, whole, atoms ? Break.AS_NEEDED : breaks, cases);
        }
        layout.indent(-1);
        layout.end();
    }

    /** A lone operator stays on the line of its left operand, if its right one is short or has brackets to break in. */
    private static Break beforeOnly(Part right) {
        boolean bracketed = right instanceof Surface.Use use && isList(use);
        return bracketed ? Break.LAST_RESORT : isAtom(right) ? Break.AS_NEEDED : Break.TOGETHER;
    }

    /**
     * An operator's words and its operands after the first.
     *
     * @param cases whether the chain goes on to the right, as in {@code a ? b : c ? d : e}. Then each case keeps to one
     *     line
     */
    private void link(Surface.Use link, Surface.Use whole, Break breaks, boolean cases) {
        List<Part> parts = link.parts();
        List<Step> steps = stepsOf(link);
        for (int i = 1; i < parts.size(); i++) {
            boolean spaced = isSpaced(steps, parts, i);
            if (parts.get(i) instanceof Part.Word word
                    && parts.get(i - 1) instanceof Surface
                    && leads(word, spaced, i)) {
                layout.gap(spaced, cases && i < parts.size() - 2 ? Break.LAST_RESORT : breaks);
                copier.copyLeading(word, i < parts.size() - 1);
            } else if (i == parts.size() - 1 && parts.get(i) instanceof Surface.Use use && areChained(whole, use)) {
                layout.gap(spaced, Break.NEVER);
                term((Surface) use.parts().getFirst());
            } else {
                layout.gap(spaced, steps.get(i) instanceof Step.Items && spaced ? Break.LAST_RESORT : Break.NEVER);
                int hugs = breaks == Break.LAST_RESORT ? 1 : 0;
                layout.indent(-hugs);
                part(parts.get(i));
                layout.indent(hugs);
            }
        }
    }

    private static boolean leads(Part.Word word, boolean spaced, int index) {
        return spaced || (index == 1 && !isOpening(word));
    }

    /**
     * Fields, calls after a dot, and other operators that bind tightest. Several calls with arguments each start a
     * line.
     */
    private void members(Surface whole) {
        Deque<Surface> links = new ArrayDeque<>();
        Surface owner = whole;
        for (Surface inner = ownerOf(owner); inner != null; inner = ownerOf(owner)) {
            links.push(owner);
            owner = inner;
        }
        boolean stacked = links.stream().filter(Outline::isCallWithBody).count() > 1;
        layout.begin();
        term(owner);
        layout.indent(stacked ? 1 : 0);
        for (Surface link : links) {
            if (link instanceof Surface.Use use) {
                List<Step> steps = stepsOf(use);
                boolean spaced = isSpaced(steps, use.parts(), 1);
                if (stacked && isCallWithBody(use)) {
                    layout.gap(spaced, Break.TOGETHER);
                } else {
                    indentedGap(spaced, spaced || isDot(use.parts().get(1)) ? Break.LAST_RESORT : Break.NEVER);
                }
                layout.begin();
                parts(use, steps, 1);
                layout.end();
            } else if (link instanceof Surface.UnknownField unknown) {
                indentedGap(false, Break.LAST_RESORT);
                copier.copySignsBefore(unknown.field());
                copier.copy(unknown.field());
            }
        }
        layout.indent(stacked ? -1 : 0);
        layout.end();
    }

    /** A rule that starts with a word, or a phrase. One that ends in another like itself goes on at the same indent. */
    private void pattern(Surface.Use first) {
        layout.begin();
        Surface.Use use = first;
        while (use != null) {
            use = parts(use, stepsOf(use), 0);
        }
        layout.end();
    }

    /** Copies the parts from a position on. If the last is one more of the same pattern, it is given back instead. */
    private Surface.@Nullable Use parts(Surface.Use use, List<Step> steps, int from) {
        List<Part> parts = use.parts();
        boolean isPhrase = phraseOf(use) != null;
        Break among = IntStream.range(from, parts.size())
                        .allMatch(i -> !(parts.get(i) instanceof Surface term)
                                || (isAtom(term) && steps.get(i) instanceof Step.Items))
                ? Break.AS_NEEDED
                : Break.TOGETHER;
        boolean inBrackets = false;
        for (int i = from; i < parts.size(); i++) {
            Part part = parts.get(i);
            boolean spaced = i > from && isSpaced(steps, parts, i);
            boolean isLast = i == parts.size() - 1;
            if (i == from) {
                part(part);
            } else if (part instanceof Part.Word word) {
                word(use, i, word, spaced, isPhrase);
            } else if (part instanceof Part.Variable variable) {
                layout.gap(spaced, Break.NEVER);
                copier.copyVariable(variable);
            } else if (isLast && from == 0 && part instanceof Surface.Use rest && continues(use, rest)) {
                layout.gap(spaced, isPhrase ? Break.TOGETHER : Break.NEVER);
                return rest;
            } else if (isLast && endsInBody(use)) {
                body(spaced, (Surface) part);
            } else {
                boolean listed = inBrackets || steps.get(i) instanceof Step.Items || phraseOf(part) != null;
                boolean stays = isShort(use) || !(isOpening(parts.get(i - 1)) || spaced);
                hole(
                        (Surface) part,
                        spaced,
                        stays ? Break.NEVER : !listed ? null : i == from + 1 && isList(use) ? Break.TOGETHER : among);
            }
            inBrackets = isOpening(part) || (inBrackets && !isClosing(part));
        }
        return null;
    }

    private void word(Surface.Use use, int index, Part.Word word, boolean spaced, boolean isPhrase) {
        List<Part> parts = use.parts();
        boolean isLast = index == parts.size() - 1;
        if (isLast && isList(use) && index > 1) {
            layout.gap(spaced, Break.TOGETHER);
            copier.copy(word);
        } else if (spaced && parts.get(index - 1) instanceof Surface) {
            layout.indent(isPhrase ? 1 : 0);
            layout.gap(true, isPhrase || index < parts.size() - 2 ? Break.AS_NEEDED : Break.TOGETHER);
            layout.indent(isPhrase ? -1 : 0);
            copier.copyLeading(word, !isLast);
        } else if (word.text().equals(",") && !spaced) {
            copier.copySeparator(1);
        } else {
            layout.gap(spaced, Break.NEVER);
            copier.copy(word);
        }
    }

    /**
     * A term in a pattern. With no break given, only one that has lines of its own to start is moved down and indented.
     */
    private void hole(Surface term, boolean spaced, @Nullable Break breaks) {
        boolean block = term instanceof Surface.Let
                || (term instanceof Surface.Use use
                        && !ruleOf(use).isOperator()
                        && !ruleOf(use).isClosed()
                        && use.parts().size() > 2);
        Break chosen = breaks != null ? breaks : block ? Break.AS_NEEDED : Break.NEVER;
        int steps = chosen == Break.NEVER ? 0 : 1;
        layout.indent(steps);
        layout.gap(spaced || copier.isBracketApart(term.start()), chosen);
        term(term);
        layout.indent(-steps);
    }

    private void indentedGap(boolean spaced, Break breaks) {
        layout.indent(1);
        layout.gap(spaced, breaks);
        layout.indent(-1);
    }

    private boolean isSpaced(List<Step> steps, List<Part> parts, int index) {
        Step before = steps.get(index - 1);
        Step step = steps.get(index);
        return (before instanceof Step.Word left && left.spaceAfter() && !isClosing(parts.get(index)))
                || (step instanceof Step.Word right && right.spaceBefore())
                || !(before instanceof Step.Word || step instanceof Step.Word)
                || (parts.get(index - 1) instanceof Surface
                        && copier.isBracketApart(parts.get(index).start()));
    }
}
