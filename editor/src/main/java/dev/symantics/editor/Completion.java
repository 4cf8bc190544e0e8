package dev.symantics.editor;

/**
 * Something that may be written at the cursor.
 *
 * @param edit puts it in the place of the word that has been begun
 * @param detail its type, or its signature; empty for a keyword
 * @param documentation plain text, which may be empty
 * @param fits whether it has the type that is expected there, if any is
 */
public record Completion(Edit edit, Role role, String detail, String documentation, boolean fits) {
    /** What to show in a list: the text that it inserts. */
    public String label() {
        return edit.text();
    }
}
