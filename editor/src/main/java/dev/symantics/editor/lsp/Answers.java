package dev.symantics.editor.lsp;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.editor.Completion;
import dev.symantics.editor.Document;
import dev.symantics.editor.Edit;
import dev.symantics.editor.Highlight;
import dev.symantics.editor.Signature;
import dev.symantics.editor.Span;
import dev.symantics.editor.internal.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** What a {@link Document} says, in the protocol's terms. Its columns count UTF-16 units, which Java's offsets do too. */
final class Answers {
    private final OpenFiles.Text text;
    private final Document document;
    private final Lines lines;

    Answers(OpenFiles.Text text, Document document) {
        this.text = text;
        this.document = document;
        this.lines = new Lines(document.source().text());
    }

    static int offset(Position position, Lines lines) {
        return lines.offsetOfChar(position.getLine(), position.getCharacter());
    }

    PublishDiagnosticsParams diagnostics() {
        List<Diagnostic> all = new ArrayList<>();
        for (var each : document.diagnostics()) {
            DiagnosticSeverity severity = each.isWarning() ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error;
            all.add(new Diagnostic(range(each.span(), lines), each.message(), severity, "symantics"));
            if (each.problem().kind() == ProblemKind.DEPRECATED) {
                all.getLast().setTags(List.of(DiagnosticTag.Deprecated));
            }
        }
        return new PublishDiagnosticsParams(text.uri(), all, text.version());
    }

    List<CompletionItem> completions(Position position) {
        List<CompletionItem> items = new ArrayList<>();
        for (Completion completion : document.completions(offset(position, lines))) {
            CompletionItem item = new CompletionItem(completion.label());
            item.setKind(Kinds.ofCompletion(completion.role()));
            item.setDetail(completion.detail());
            item.setDocumentation(completion.documentation());
            item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
            item.setTextEdit(Either.forLeft(edit(completion.edit())));
            items.add(item);
        }
        return items;
    }

    /** A generic signature does not say what the type is at this use, so that follows it. */
    @Nullable
    Hover hover(Position position) {
        return document.hover(offset(position, lines))
                .map(hover -> {
                    String type = hover.signature().endsWith(hover.type()) ? "" : "\nHere: " + hover.type();
                    String shown = (hover.signature() + type + "\n\n" + hover.documentation()).strip();
                    return new Hover(new MarkupContent(MarkupKind.PLAINTEXT, shown), range(hover.span(), lines));
                })
                .orElse(null);
    }

    @Nullable
    SignatureHelp signatures(Position position) {
        List<SignatureInformation> all = document.signatures(offset(position, lines)).stream()
                .map(Answers::information)
                .toList();
        return all.isEmpty() ? null : new SignatureHelp(all, 0, all.getFirst().getActiveParameter());
    }

    List<Location> definition(Position position, Function<Source, Optional<String>> uris) {
        return document
                .definition(offset(position, lines))
                .flatMap(place -> uris.apply(place.source())
                        .map(uri -> new Location(
                                uri,
                                range(place.span(), new Lines(place.source().text())))))
                .stream()
                .toList();
    }

    WorkspaceEdit rename(Position position, String name) {
        List<Edit> edits = document.rename(offset(position, lines), name).getOrElseThrow(Answers::refusal);
        return new WorkspaceEdit(
                Map.of(text.uri(), edits.stream().map(this::edit).toList()));
    }

    /** Each token is five numbers, of which the first two count from the token before. None may take several lines. */
    SemanticTokens tokens() {
        List<Integer> data = new ArrayList<>();
        int lastLine = 0;
        int lastColumn = 0;
        for (Highlight highlight : document.highlights()) {
            Span span = highlight.span();
            for (int line = lines.lineOf(span.start()); line <= lines.lineOf(span.end()); line++) {
                int start = Math.max(span.start(), lines.startOf(line));
                int length = Math.min(span.end(), lines.endOf(line)) - start;
                if (length > 0) {
                    int column = start - lines.startOf(line);
                    int right = line == lastLine ? column - lastColumn : column;
                    data.addAll(List.of(line - lastLine, right, length, Kinds.positionInLegend(highlight.role()), 0));
                    lastLine = line;
                    lastColumn = column;
                }
            }
        }
        return new SemanticTokens(data);
    }

    /** A text that does not parse is left as it is. An editor may format at every save, and the problem is shown already. */
    List<TextEdit> formatting() {
        String old = document.source().text();
        int start = text.marked() ? 1 : 0;
        String formatted = document.formatted().getOrElse(old.substring(start));
        return formatted.equals(old.substring(start))
                ? List.of()
                : List.of(edit(new Edit(new Span(start, old.length()), formatted)));
    }

    private static SignatureInformation information(Signature signature) {
        List<ParameterInformation> parameters = new ArrayList<>();
        for (Span span : signature.parameters()) {
            parameters.add(new ParameterInformation());
            parameters.getLast().setLabel(Tuple.two(span.start(), span.end()));
        }
        SignatureInformation information =
                new SignatureInformation(signature.label(), signature.documentation(), parameters);
        information.setActiveParameter(signature.active());
        return information;
    }

    private static ResponseErrorException refusal(Problem problem) {
        return Session.refusal(ResponseErrorCode.RequestFailed, problem.toString());
    }

    private TextEdit edit(Edit edit) {
        return new TextEdit(range(edit.span(), lines), edit.text());
    }

    private static Range range(Span span, Lines lines) {
        return new Range(position(span.start(), lines), position(span.end(), lines));
    }

    private static Position position(int offset, Lines lines) {
        int line = lines.lineOf(offset);
        return new Position(line, offset - lines.startOf(line));
    }
}
