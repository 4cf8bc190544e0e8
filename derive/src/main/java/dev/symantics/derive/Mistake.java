package dev.symantics.derive;

import java.io.Serial;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Something wrong in a user's declaration. The message says how to mend it. */
final class Mistake extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient Element place;

    Mistake(Element place, String message) {
        super(message);
        this.place = place;
    }

    void report(Messager messager) {
        messager.printMessage(Diagnostic.Kind.ERROR, String.valueOf(getMessage()), place);
    }
}
