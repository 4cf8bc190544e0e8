package dev.symantics.editor.lsp;

import dev.symantics.editor.Assistant;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageServer;

/**
 * Speaks the language server protocol for an {@link Assistant}.
 *
 * {@snippet :
 * Assistant assistant = Assistant.of(TermReader.of(POLICY).withInputs(Facts.class)).expecting(Type.BOOL);
 * System.exit(LspServer.serve(assistant, System.in, System.out));
 * }
 *
 * <p>A file is a library if one of the assistant's libraries has its path as a name, and otherwise it is a rule. Messages are
 * answered in turn, on the calling thread. One that cannot be understood gets an error, and the server goes on.
 */
public final class LspServer {
    private final Frames frames;
    private final MessageJsonHandler json =
            new MessageJsonHandler(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
    private final Session session;
    private final RemoteEndpoint remote;

    private LspServer(Assistant assistant, InputStream in, OutputStream out) {
        this.frames = new Frames(in, out);
        this.session = new Session(new OpenFiles(assistant), this::tell);
        this.remote = new RemoteEndpoint(this::send, session, LspServer::errorOf);
    }

    /**
     * Serves one client, until it says {@code exit} or its stream ends.
     *
     * @return the status to exit with: 0 if the client asked for a shutdown first, and otherwise 1
     * @throws IOException if the input cannot be read
     */
    public static int serve(Assistant assistant, InputStream in, OutputStream out) throws IOException {
        return new LspServer(assistant, in, out).serve();
    }

    private int serve() throws IOException {
        for (Frames.Frame frame; !session.hasExited() && (frame = frames.read()) != null; ) {
            switch (frame) {
                case Frames.Body body -> handle(body.json());
                case Frames.Fault fault -> passOver(fault);
            }
            // While keys come faster than they are checked, only the last version of a text is.
            if (!frames.hasWaiting()) {
                session.publishDiagnostics();
            }
        }
        return session.isShutDown() ? 0 : 1;
    }

    private void handle(String body) {
        try {
            Message message = json.parseMessage(body);
            if (message == null) {
                refuse("the message is empty");
            } else {
                remote.consume(message);
            }
        } catch (MessageIssueException e) {
            remote.handle(e.getRpcMessage(), e.getIssues());
        } catch (RuntimeException e) {
            refuse("the message is not JSON-RPC");
        } catch (OutOfMemoryError e) {
            passOver(Frames.Fault.TOO_LONG);
        }
    }

    private void passOver(Frames.Fault fault) {
        if (fault == Frames.Fault.NO_LENGTH) {
            refuse("the header has no Content-Length");
            return;
        }
        // It may have been an edit, and to format a stale text would undo that.
        session.forgetTexts();
        String message = "A file is too large to check. Other files are checked again at their next edit.";
        tell("window/showMessage", new MessageParams(MessageType.Error, message));
    }

    private void refuse(String message) {
        ResponseMessage response = new ResponseMessage();
        response.setError(new ResponseError(ResponseErrorCode.ParseError, message, null));
        send(response);
    }

    private static ResponseError errorOf(Throwable failure) {
        return failure instanceof ResponseErrorException refusal
                ? refusal.getResponseError()
                : RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
    }

    private void tell(String method, Object parameters) {
        remote.notify(method, parameters);
    }

    /** A client that no longer reads has gone, so that ends the session. */
    private void send(Message message) {
        try {
            frames.write(json.serialize(message));
        } catch (IOException e) {
            session.exit();
        }
    }
}
