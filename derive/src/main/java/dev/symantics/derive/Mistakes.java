package dev.symantics.derive;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Collects all that is wrong in one declaration, so that its author can mend it in one go. */
final class Mistakes {
    private record Report(Diagnostic.Kind kind, Element place, String message) {}

    private final Set<Report> reports = new LinkedHashSet<>();
    private final Element declaration;
    private final Predicate<Element> isInSource;

    Mistakes(Element declaration, Predicate<Element> isInSource) {
        this.declaration = declaration;
        this.isInSource = isInSource;
    }

    /** A collector for mistakes that another declaration reports. */
    Mistakes ignored() {
        return new Mistakes(declaration, isInSource);
    }

    /** Whether an element is being compiled from its source, and so has a line. */
    boolean isInSource(Element element) {
        return isInSource.test(element);
    }

    /** An element, if it has a line; or else another that stands in for it. */
    Element placeOf(Element element, Element otherwise) {
        return isInSource(element) ? element : otherwise;
    }

    void add(Element place, String message) {
        reports.add(new Report(Diagnostic.Kind.ERROR, place, message));
    }

    void require(boolean condition, Element place, String message) {
        if (!condition) {
            add(place, message);
        }
    }

    void warn(Element place, String message) {
        reports.add(new Report(Diagnostic.Kind.WARNING, place, message));
    }

    /** Runs a step that gives up at its first {@link Mistake}. That is noted, and the step then has no result. */
    <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (Mistake mistake) {
            add(mistake.place(), String.valueOf(mistake.getMessage()));
            return Optional.empty();
        }
    }

    boolean hasErrors() {
        return reports.stream().anyMatch(report -> report.kind == Diagnostic.Kind.ERROR);
    }

    void report(Messager messager) {
        reports.forEach(
                report -> messager.printMessage(report.kind, report.message, placeOf(report.place, declaration)));
    }
}
