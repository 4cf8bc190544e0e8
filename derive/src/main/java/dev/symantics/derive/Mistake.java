package dev.symantics.derive;

import java.io.Serial;
import javax.lang.model.element.Element;

/** Something so wrong that the part of a declaration which has it cannot be read further. The message gives the cure. */
final class Mistake extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient Element place;

    Mistake(Element place, String message) {
        super(message);
        this.place = place;
    }

    Element place() {
        return place;
    }
}
