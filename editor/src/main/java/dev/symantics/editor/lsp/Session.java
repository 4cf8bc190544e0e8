package dev.symantics.editor.lsp;

import dev.symantics.Problem;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** One client's requests and notifications, from {@code initialize} to {@code exit}. */
final class Session implements Endpoint {
    private final OpenFiles files;
    private final BiConsumer<String, Object> client;
    private boolean initialized;
    private boolean shutDown;
    private boolean exited;

    /** @param client sends a notification, given its method and parameters */
    Session(OpenFiles files, BiConsumer<String, Object> client) {
        this.files = files;
        this.client = client;
    }

    boolean isShutDown() {
        return shutDown;
    }

    boolean hasExited() {
        return exited;
    }

    void exit() {
        exited = true;
    }

    void forgetTexts() {
        files.uris().forEach(this::close);
    }

    @Override
    public CompletableFuture<?> request(String method, @Nullable Object parameters) {
        if (shutDown) {
            throw refusal(ResponseErrorCode.InvalidRequest, "the server has been shut down");
        } else if (!initialized && !method.equals("initialize")) {
            throw refusal(ResponseErrorCode.ServerNotInitialized, "the first request must be 'initialize'");
        }
        publishDiagnostics();
        try {
            return CompletableFuture.completedFuture(answer(method, parameters));
        } catch (OutOfMemoryError | StackOverflowError e) {
            throw refusal(ResponseErrorCode.RequestFailed, "the file is too large for this");
        }
    }

    private @Nullable Object answer(String method, @Nullable Object parameters) {
        return switch (method) {
            case "initialize" -> {
                initialized = true;
                yield new InitializeResult(capabilities(), new ServerInfo("symantics"));
            }
            case "shutdown" -> {
                shutDown = true;
                yield null;
            }
            case "textDocument/completion" -> {
                CompletionParams at = as(CompletionParams.class, parameters);
                yield about(at.getTextDocument()).completions(positionOf(at));
            }
            case "textDocument/hover" -> {
                HoverParams at = as(HoverParams.class, parameters);
                yield about(at.getTextDocument()).hover(positionOf(at));
            }
            case "textDocument/signatureHelp" -> {
                SignatureHelpParams at = as(SignatureHelpParams.class, parameters);
                yield about(at.getTextDocument()).signatures(positionOf(at));
            }
            case "textDocument/definition" -> {
                DefinitionParams at = as(DefinitionParams.class, parameters);
                yield about(at.getTextDocument()).definition(positionOf(at), files::uriOf);
            }
            case "textDocument/rename" -> {
                RenameParams at = as(RenameParams.class, parameters);
                yield about(at.getTextDocument()).rename(positionOf(at), as(String.class, at.getNewName()));
            }
            case "textDocument/semanticTokens/full" ->
                about(as(SemanticTokensParams.class, parameters).getTextDocument())
                        .tokens();
            case "textDocument/formatting" ->
                about(as(DocumentFormattingParams.class, parameters).getTextDocument())
                        .formatting();
            default -> throw refusal(ResponseErrorCode.MethodNotFound, "there is no method " + Problem.quote(method));
        };
    }

    @Override
    public void notify(String method, @Nullable Object parameters) {
        if (method.equals("exit")) {
            exit();
        } else if (parameters instanceof DidOpenTextDocumentParams opened) {
            var file = opened.getTextDocument();
            files.put(file.getUri(), file.getText(), file.getVersion());
        } else if (parameters instanceof DidChangeTextDocumentParams changed) {
            var file = changed.getTextDocument();
            changed.getContentChanges().forEach(change -> files.change(file.getUri(), change, file.getVersion()));
        } else if (parameters instanceof DidCloseTextDocumentParams closed) {
            close(closed.getTextDocument().getUri());
        }
    }

    /** Sends the diagnostics of each file that has changed, or whose libraries have. */
    void publishDiagnostics() {
        if (!initialized || shutDown) {
            return;
        }
        for (String uri : files.takeChanged()) {
            try {
                files.answers(uri)
                        .ifPresent(answers -> client.accept("textDocument/publishDiagnostics", answers.diagnostics()));
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                // A language's own tokens and codecs run here, and may throw anything.
                client.accept(
                        "window/showMessage",
                        new MessageParams(MessageType.Error, uri + " could not be checked: " + e));
            }
        }
    }

    private void close(String uri) {
        files.close(uri);
        client.accept("textDocument/publishDiagnostics", new PublishDiagnosticsParams(uri, List.of()));
    }

    private Answers about(TextDocumentIdentifier file) {
        return files.answers(as(TextDocumentIdentifier.class, file).getUri())
                .orElseThrow(() -> refusal(ResponseErrorCode.RequestFailed, "that file is not open"));
    }

    private static Position positionOf(TextDocumentPositionParams at) {
        return as(Position.class, at.getPosition());
    }

    /** LSP4J gives null for whatever a message lacks. */
    private static <T> T as(Class<T> type, @Nullable Object parameters) {
        if (!type.isInstance(parameters)) {
            throw refusal(ResponseErrorCode.InvalidParams, "a parameter is missing");
        }
        return type.cast(parameters);
    }

    static ResponseErrorException refusal(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    private static ServerCapabilities capabilities() {
        ServerCapabilities can = new ServerCapabilities();
        // With whole texts, one lost message does not spoil every later version.
        can.setTextDocumentSync(TextDocumentSyncKind.Full);
        can.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"", "'")));
        can.setHoverProvider(true);
        can.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        can.setDefinitionProvider(true);
        can.setRenameProvider(true);
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Kinds.legend(), true));
        can.setDocumentFormattingProvider(true);
        return can;
    }
}
