package dev.symantics.serialize.internal.print;

import dev.symantics.Associativity;
import dev.symantics.form.Template;
import dev.symantics.serialize.internal.grammar.Functions;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.State;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds a term in a text, which decides whether it needs brackets. Both sides count. In {@code 1 + (if a then
 * b else c) + 2} nothing to the left asks for them: they are there because the {@code if} would take in the {@code +
 * 2}.
 *
 * @param level the loosest operator that may stand here
 * @param neighbour the operator that this is an operand of, if any
 * @param followedBy the level of the operator that comes right after, or {@link #NOTHING}
 * @param stop the word that ends the hole which this is in, or the empty string
 */
record Context(long level, @Nullable Rule neighbour, long followedBy, String stop) {
    private static final long NOTHING = -1;
    static final Context OPEN = before("");

    /** A hole that a word ends. */
    static Context before(String stop) {
        return new Context(Rule.LOOSEST, null, NOTHING, stop);
    }

    /** The last hole of a term that stands here. */
    Context last(long holeLevel, @Nullable Rule operator) {
        return new Context(holeLevel, operator, followedBy, stop);
    }

    /** The hole at a position in a rule that stands here. */
    Context ofHole(Rule rule, int index, Notations notations) {
        boolean isLast = index == rule.steps().size() - 1;
        if (isApplication(rule, notations)) {
            return isLast ? last(Rule.TIGHTEST, null) : new Context(Rule.APPLICATION, null, Rule.APPLICATION, stop);
        } else if (isLast) {
            return last(rule.lastHoleLevel(), rule.isOperator() ? rule : null);
        } else if (index == 0 && rule.isOperator()) {
            boolean groupsLeft = rule.associativity() == Associativity.LEFT || rule.level() == Rule.TIGHTEST;
            return new Context(rule.level() + (groupsLeft ? 0 : 1), rule, rule.level(), stop);
        }
        String next = notations.wordAt(rule, index + 1);
        State operator = notations.grammar().operators().after(next);
        boolean beforeMember = operator != null && operator.rules().getFirst().level() == Rule.TIGHTEST;
        return beforeMember ? new Context(Rule.TIGHTEST, null, Rule.TIGHTEST, "") : before(next);
    }

    boolean bracketsLet() {
        return followedBy != NOTHING || level >= Rule.TIGHTEST;
    }

    /**
     * Whether a term that is written by a rule needs brackets here.
     *
     * @param negative whether it is a literal with a minus sign, which binds as a prefix operator does
     */
    boolean brackets(Rule rule, boolean negative, Notations notations) {
        if (negative) {
            return level >= Rule.APPLICATION || followedBy > Template.TIGHT_PREFIX;
        } else if (isApplication(rule, notations)) {
            return level > Rule.APPLICATION;
        }
        boolean reachesRight = !rule.isClosed() && rule.steps().size() > 1;
        if (reachesRight && (followedBy >= rule.lastHoleLevel() && !rule.isOperator())) {
            return true;
        } else if (followedBy == NOTHING
                && rule.steps().size() > 1
                && notations.continuations(rule).contains(stop)) {
            return true;
        } else if (rule.isOperator()) {
            return rule.level() < level || clashes(rule) || (!stop.isEmpty() && stop.equals(notations.wordAt(rule, 1)));
        }
        boolean isArgument = level == Rule.TIGHTEST
                && neighbour == null
                && !notations.grammar().applications().isEmpty();
        return isArgument
                && ((reachesRight && !Functions.isLambda(rule))
                        || notations.grammar().operators().after(notations.wordAt(rule, 0)) != null);
    }

    /** Two operators of one precedence stand side by side only if they group to the same side. */
    private boolean clashes(Rule rule) {
        return neighbour != null
                && rule.level() == neighbour.level()
                && rule.level() != Rule.TIGHTEST
                && rule.associativity() != neighbour.associativity();
    }

    private static boolean isApplication(Rule rule, Notations notations) {
        return notations.grammar().applications().contains(rule);
    }
}
