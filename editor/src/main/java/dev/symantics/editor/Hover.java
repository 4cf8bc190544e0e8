package dev.symantics.editor;

/**
 * What there is to say of a token.
 *
 * @param type that of the variable, or of the term that the token is a word of; empty if it is not known
 * @param signature what the token stands for, with its types, such as {@code User.age: Int}
 * @param documentation the form's Javadoc or the definition's comment, as plain text, which may be empty
 */
public record Hover(Span span, String type, String signature, String documentation) {}
