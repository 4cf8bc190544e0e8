/** Assistance for those who write in any language, and a language server on top of it. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("requires-automatic") // LSP4J has no module descriptors
module dev.symantics.editor {
    requires com.google.gson;
    requires jdk.httpserver;
    requires org.eclipse.lsp4j;
    requires org.eclipse.lsp4j.jsonrpc;
    requires transitive dev.symantics.serialize;

    exports dev.symantics.editor;
    exports dev.symantics.editor.lsp;
}
