package dev.symantics.serialize;

import dev.symantics.SymanticsException;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.serialize.internal.read.Reading;
import dev.symantics.serialize.internal.read.TypeParser;
import dev.symantics.serialize.internal.read.Variables.Declared;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The paper's {@code fromTree}, for JSON too. The paper ties the knot of an open recursion to add a clause for each
 * new form; here each form's parameters are its clause.
 */
final class StoredParser {
    /** What a use of a variable is stored as. No form may have this name. */
    static final String VARIABLE = "var";

    private final Cursor cursor;
    private final Reading reading;

    StoredParser(Cursor cursor, Reading reading) {
        this.cursor = cursor;
        this.reading = reading;
    }

    Node term() {
        int place = cursor.place();
        reading.enter(place);
        String name = cursor.openForm();
        Form form = reading.vocabulary().form(name);
        Node node;
        if (form != null) {
            reading.noteUse(form, name, place);
            node = call(form, place);
        } else if (name.equalsIgnoreCase(VARIABLE)) {
            Slots slots = new Slots(VARIABLE, 1, place);
            node = reading.variable(slots.next().string("the name of a variable"), place);
            slots.close();
        } else {
            throw reading.failure(reading.vocabulary().unknownForm(name), place);
        }
        reading.leave();
        return node;
    }

    private Node call(Form form, int place) {
        List<Parameter> parameters = form.parameters();
        Slots slots = new Slots(form.name(), slotsOf(parameters), place);
        Operand[] operands = new Operand[parameters.size()];
        for (int i = 0; i < operands.length; i++) {
            int at = slots.next().place();
            operands[i] = switch (parameters.get(i)) {
                case Parameter.Single ignored -> term();
                case Parameter.Literal literal -> reading.literal(literal.codec(), cursor.literal(literal.codec()), at);
                case Parameter.Many ignored -> list();
                case Parameter.Binder binder -> binder(binder.variables().size(), slots);
            };
        }
        slots.close();
        return reading.call(form, place, operands);
    }

    private Operand list() {
        List<Node> nodes = new ArrayList<>();
        cursor.openList();
        while (cursor.hasNext()) {
            nodes.add(term());
        }
        cursor.close();
        return new Operand.Many(List.copyOf(nodes));
    }

    private Operand binder(int count, Slots slots) {
        List<Declared> variables = new ArrayList<>(count);
        while (variables.size() < count) {
            variables.add(declared());
            slots.next();
        }
        return reading.binder(variables, this::term);
    }

    private Declared declared() {
        boolean typed = cursor.openPair();
        String name = cursor.string("the name of a variable");
        if (!typed) {
            return new Declared(name, Optional.empty());
        }
        int place = cursor.place();
        Type<?> type = TypeParser.parse(cursor.string("the type of the variable"), reading, place);
        cursor.close();
        return new Declared(name, Optional.of(type));
    }

    private static int slotsOf(List<Parameter> parameters) {
        int slots = parameters.size();
        for (int i = 0; i < parameters.size(); i++) {
            slots += parameters.get(i) instanceof Parameter.Binder binder
                    ? binder.variables().size()
                    : 0;
        }
        return slots;
    }

    /** Counts the items of one form against the number that it takes. */
    private final class Slots {
        private final String name;
        private final int wanted;
        private final int place;
        private int found;

        Slots(String name, int wanted, int place) {
            this.name = name;
            this.wanted = wanted;
            this.place = place;
        }

        Cursor next() {
            if (!cursor.hasNext()) {
                throw wrongArity();
            }
            found++;
            return cursor;
        }

        void close() {
            for (; cursor.hasNext(); found++) {
                cursor.skip();
            }
            if (found != wanted) {
                throw wrongArity();
            }
            cursor.close();
        }

        private SymanticsException wrongArity() {
            return reading.failure(Reading.wrongArity(name, Integer.toString(wanted), Integer.toString(found)), place);
        }
    }
}
