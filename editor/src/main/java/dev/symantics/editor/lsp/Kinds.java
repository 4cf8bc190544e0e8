package dev.symantics.editor.lsp;

import dev.symantics.editor.Role;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** The protocol's names for each {@link Role}. */
final class Kinds {
    private static final List<String> TOKEN_TYPES =
            Stream.of(Role.values()).map(Kinds::tokenType).distinct().toList();

    private Kinds() {}

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TOKEN_TYPES, List.of());
    }

    static int positionInLegend(Role role) {
        return TOKEN_TYPES.indexOf(tokenType(role));
    }

    static CompletionItemKind ofCompletion(Role role) {
        return switch (role) {
            case FUNCTION, DEFINITION -> CompletionItemKind.Function;
            case MEMBER -> CompletionItemKind.Method;
            case FIELD -> CompletionItemKind.Field;
            case INPUT, VARIABLE, PARAMETER -> CompletionItemKind.Variable;
            case CONSTANT -> CompletionItemKind.EnumMember;
            case KEYWORD, OPERATOR, TYPE, STRING, NUMBER, COMMENT -> CompletionItemKind.Keyword;
        };
    }

    private static String tokenType(Role role) {
        return switch (role) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case OPERATOR -> SemanticTokenTypes.Operator;
            case FUNCTION, DEFINITION -> SemanticTokenTypes.Function;
            case MEMBER -> SemanticTokenTypes.Method;
            case FIELD -> SemanticTokenTypes.Property;
            case INPUT, VARIABLE -> SemanticTokenTypes.Variable;
            case PARAMETER -> SemanticTokenTypes.Parameter;
            case CONSTANT -> SemanticTokenTypes.EnumMember;
            case TYPE -> SemanticTokenTypes.Type;
            case STRING -> SemanticTokenTypes.String;
            case NUMBER -> SemanticTokenTypes.Number;
            case COMMENT -> SemanticTokenTypes.Comment;
        };
    }
}
