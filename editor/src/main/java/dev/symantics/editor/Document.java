package dev.symantics.editor;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.editor.internal.Lines;
import dev.symantics.serialize.ReadResult;
import dev.symantics.serialize.TermReader;
import io.vavr.control.Either;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One version of a text, which may be unfinished. Offsets count the chars of {@code source().text()}. */
public final class Document {
    private final Subject subject;

    Document(Subject subject) {
        this.subject = subject;
    }

    public Source source() {
        return subject.source();
    }

    public List<Diagnostic> diagnostics() {
        ReadResult<?> read = subject.isLibrary()
                ? subject.reader().checkLibraries()
                : switch (subject.reader()) {
                    case TermReader<?> plain -> plain.read(source());
                    case TermReader.OfRecord<?, ?> record -> record.read(source());
                    case TermReader.OfNamed<?> named -> named.read(source());
                };
        Lines lines = new Lines(source().text());
        return Stream.concat(read.problems().stream(), read.warnings().stream())
                .map(p -> new Diagnostic(
                        p.range()
                                .map(r -> new Span(
                                        lines.offsetOfCodePoint(r.startLine() - 1, r.startColumn() - 1),
                                        lines.offsetOfCodePoint(r.endLine() - 1, r.endColumn() - 1)))
                                .orElse(new Span(0, 0)),
                        read.warnings().contains(p),
                        p.message(),
                        p))
                .toList();
    }

    public List<Completion> completions(int offset) {
        return List.of();
    }

    public Optional<Hover> hover(int offset) {
        return Optional.empty();
    }

    public List<Signature> signatures(int offset) {
        return List.of();
    }

    public Optional<Place> definition(int offset) {
        return Optional.empty();
    }

    public Either<Problem, List<Edit>> rename(int offset, String name) {
        return Either.left(Problem.of(ProblemKind.UNSUPPORTED, "not yet"));
    }

    public List<Highlight> highlights() {
        return List.of();
    }

    public Either<Problem, String> formatted() {
        return Either.left(Problem.of(ProblemKind.UNSUPPORTED, "not yet"));
    }
}
