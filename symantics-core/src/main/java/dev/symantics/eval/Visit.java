package dev.symantics.eval;

import dev.symantics.SymanticsException;
import dev.symantics.form.Parameter;
import dev.symantics.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * One evaluation of a part, with the visits that decided it. Nothing is known of a form but its typing rule, what it asked
 * for, and what it was given. Every operand that it evaluated counts, with two exceptions.
 *
 * <ul>
 *   <li>A form that passes a failure on was decided by the operand that failed, and by those that made it ask for that one.
 *   <li>Some forms ask tests, one at a time, and give a truth value. If only the last test gave that value, the form was
 *       searching for it, and the others did not decide. So {@code true && false} and a failed {@code all} keep one test,
 *       while {@code true && true} and a failed {@code exists} keep all.
 * </ul>
 */
final class Visit {
    private static final int MAX_OPERANDS = 50;
    private static final int MAX_ROUNDS = 3;

    // A visit that holds more than so many others is cut down to those nearest to it.
    private static final int MAX_SIZE = 5_000;
    private static final int TRIMMED_SIZE = 2_000;

    /**
     * Where a part stands.
     *
     * @param owner the form whose operand it is; null for the whole term
     * @param index the position of the owner's parameter
     */
    record Role(Part part, Part.@Nullable Call owner, int index) {
        private @Nullable Parameter parameter() {
            return owner == null ? null : owner.form.parameters().get(index);
        }

        boolean isOnDemand() {
            return parameter() instanceof Parameter.Single single && single.onDemand();
        }

        boolean isBody() {
            return parameter() instanceof Parameter.Binder;
        }

        /** Whether the part is evaluated before its owner's meaning starts. */
        boolean isStrict() {
            return !isOnDemand() && !isBody();
        }

        boolean isInput() {
            return owner != null && owner.form.writing().isInput(index);
        }

        /**
         * Whether the part is one of the tests of a form that gives a truth value. The declared types count, since a
         * conditional is no search even where its branches are truth values. A strict operand is a test only in a
         * connective, where the second and last operand is one too.
         */
        private boolean isTest() {
            if (owner == null || !owner.form.result().equals(Type.BOOL)) {
                return false;
            }
            List<Parameter> parameters = owner.form.parameters();
            return switch (parameters.get(index)) {
                case Parameter.Binder binder -> binder.body().equals(Type.BOOL);
                case Parameter.Single single
                when single.type().equals(Type.BOOL) ->
                    single.onDemand() || (index == 0 && parameters.size() == 2 && new Role(part, owner, 1).isTest());
                default -> false;
            };
        }
    }

    final Role role;
    final List<Visit> reasons = new ArrayList<>(0);
    Map<Part.Name, Object> variables = Map.of();

    @Nullable
    Object value;

    @Nullable
    SymanticsException failure;

    /** How many further reasons there was no room for. */
    long dropped;

    /** How many rounds of a search came before the one that decided it. */
    long passedOver;

    /** Whether some reasons are missing, and it is not known how many. */
    boolean incomplete;

    private int size = 1;
    private long rounds;
    private long trueTests;
    private long falseTests;

    // A loop may have any number of rounds. The first few are kept, and these two, which may be the deciding one.
    private @Nullable Visit latest;
    private @Nullable Visit firstFailed;

    Visit(Role role) {
        this.role = role;
    }

    void bind(Part.Name variable, Object bound) {
        variables = variables.isEmpty() ? new LinkedHashMap<>() : variables;
        variables.put(variable, bound);
    }

    void gave(Object result) {
        value = result;
    }

    void failed(SymanticsException thrown) {
        failure = thrown;
    }

    void markIncomplete() {
        incomplete = true;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isOperandOf(Visit other) {
        return role.owner == other.role.part;
    }

    /** Whether this failed with the very failure of another visit. */
    @SuppressWarnings("ReferenceEquality")
    boolean failedAs(Visit other) {
        return failure != null && failure == other.failure;
    }

    /** Notes something that was evaluated for this part. */
    void add(Visit operand) {
        if (isOwnTest(operand) && operand.value instanceof Boolean answer) {
            trueTests += answer ? 1 : 0;
            falseTests += answer ? 0 : 1;
        }
        if (firstFailed == null && operand.failure != null) {
            firstFailed = operand;
        }
        latest = operand;
        rounds += operand.role.isBody() ? 1 : 0;
        if (reasons.size() < MAX_OPERANDS && (rounds <= MAX_ROUNDS || !operand.role.isBody())) {
            reasons.add(operand);
        } else {
            dropped++;
        }
    }

    /** Drops what did not decide, and tells whether the part came to a value or a problem at all. */
    boolean close() {
        if (latest != null && failedAs(latest) && (firstFailed == null || !failedAs(firstFailed))) {
            keepOnly(latest);
        } else if (firstFailed != null && failedAs(firstFailed)) {
            keepOnly(firstFailed);
        } else if (latest != null && endedSearch(latest)) {
            passedOver = latest.role.isBody() ? rounds - 1 : 0;
            keepOnly(latest);
        }
        latest = null;
        firstFailed = null;
        reasons.forEach(reason -> size += reason.size);
        if (size > MAX_SIZE) {
            trim();
        }
        return value != null || failure != null;
    }

    private boolean isOwnTest(Visit operand) {
        return operand.isOperandOf(this) && operand.role.isTest();
    }

    private boolean endedSearch(Visit last) {
        return isOwnTest(last)
                && value instanceof Boolean answer
                && answer.equals(last.value)
                && (answer ? trueTests : falseTests) == 1;
    }

    /** Keeps the deciding operand. If the form chose to ask for it, what the form had been given at its start stays too. */
    private void keepOnly(Visit deciding) {
        reasons.removeIf(reason -> deciding.role.isStrict() || !reason.role.isStrict() || isOwnTest(reason));
        reasons.add(deciding);
        dropped = 0;
    }

    /** Keeps the visits that are fewest levels below this one, as only those will be shown. */
    private void trim() {
        List<Visit> kept = new ArrayList<>(List.of(this));
        Queue<Visit> waiting = new ArrayDeque<>(kept);
        while (!waiting.isEmpty()) {
            Visit next = waiting.remove();
            if (kept.size() >= TRIMMED_SIZE && !next.reasons.isEmpty()) {
                next.reasons.clear();
                next.dropped = 0;
                next.incomplete = true;
            }
            kept.addAll(next.reasons);
            waiting.addAll(next.reasons);
        }
        size = kept.size();
    }
}
