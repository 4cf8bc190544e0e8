package dev.symantics.eval;

import dev.symantics.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A part of a term that helped to decide a run, in an answer of {@link Why}. It holds only text, each piece on one line and
 * cut short, so it keeps no input alive.
 */
public final class Reason {
    private final String text;
    private final Optional<String> value;
    private final Problem place;
    private final Map<String, String> variables;
    private final List<Reason> reasons;
    private final Optional<String> omitted;

    /** @param place a problem at the place of the part, whose message is not empty if the part was the first to fail */
    Reason(
            String text,
            Optional<String> value,
            Problem place,
            Map<String, String> variables,
            List<Reason> reasons,
            Optional<String> omitted) {
        this.text = text;
        this.value = value;
        this.place = place;
        this.variables = variables;
        this.reasons = reasons;
        this.omitted = omitted;
    }

    /** The part as its author wrote it; or, if the term was not read from text, in the notation of its forms. */
    public String text() {
        return text;
    }

    /** The text of the part's value. There is none if the part failed. */
    public Optional<String> value() {
        return value;
    }

    /** What went wrong, if the part failed and did not merely pass on the failure of one of its reasons. */
    public Optional<String> failure() {
        return Optional.of(place.message()).filter(message -> !message.isEmpty());
    }

    /** Where the part was read. A variable has no place, and nor has a term that was written in Java. */
    public Optional<Problem.Range> range() {
        return place.range();
    }

    /** The name of the library that the range is in, if it is not in the rule itself. */
    public Optional<String> source() {
        return place.source();
    }

    /** For the body of a loop: its variables in this round, with the texts of their values. */
    public Map<String, String> variables() {
        return variables;
    }

    /** The parts that decided this one, in the order in which they were evaluated. */
    public List<Reason> reasons() {
        return reasons;
    }

    /** Says what else was evaluated for this part and is not among its reasons, such as further rounds of a loop. */
    public Optional<String> omitted() {
        return omitted;
    }

    /** Such as {@code 1:16} or {@code shared.lib:3:9}, or nothing. */
    String place() {
        return range().map(range ->
                        source().map(name -> name + ":").orElse("") + range.startLine() + ":" + range.startColumn())
                .orElse("");
    }

    /** Such as {@code user.age is 34}, or {@code 6 / n fails where n is 0: division by zero}. */
    @Override
    public String toString() {
        String where = variables.entrySet().stream()
                .map(variable -> variable.getKey() + " is " + variable.getValue())
                .collect(Collectors.joining(" and "));
        return text
                + value.map(shown -> " is " + shown).orElse(" fails")
                + (where.isEmpty() ? "" : " where " + where)
                + failure().map(message -> ": " + message).orElse("");
    }
}
