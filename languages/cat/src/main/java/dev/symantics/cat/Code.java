package dev.symantics.cat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A term as a tree: what the readers make, and what the rules of figure 2 rewrite. */
sealed interface Code extends CatTerm permits Value, Word, Code.Call, Code.Definition, Code.Sequence {
    /** How many literals, words, quotations and definitions this is made of. */
    default long forms() {
        return 1;
    }

    /** The concatenation of some code. Empty parts are dropped, so a tree has at most two nodes for each form. */
    static Code sequence(List<? extends Code> parts) {
        List<Code> kept = new ArrayList<>(parts.size());
        long forms = 0;
        for (Code part : parts) {
            if (part.forms() > 0) {
                kept.add(part);
                forms += part.forms();
            }
        }
        return switch (kept.size()) {
            case 0 -> Sequence.EMPTY;
            case 1 -> kept.getFirst();
            default -> new Sequence(List.copyOf(kept), forms);
        };
    }

    /** The terms that stand side by side in some code, with no sequence among them. */
    static List<Code> terms(Code code) {
        List<Code> terms = new ArrayList<>();
        for (Deque<Code> rest = new ArrayDeque<>(List.of(code)); !rest.isEmpty(); ) {
            switch (rest.pop()) {
                case Sequence sequence -> sequence.parts().reversed().forEach(rest::push);
                case Code term -> terms.add(term);
            }
        }
        return terms;
    }

    /** A use of a definition. */
    record Call(String name) implements Code {
        @Override
        public <R> R interpret(CatSym<R> s) {
            return s.call(name);
        }
    }

    /** A definition, with the type that it states, if any. */
    record Definition(String name, @Nullable Signature stated, Code body, long forms) implements Code {
        Definition(String name, @Nullable Signature stated, Code body) {
            this(name, stated, body, body.forms() + 1);
        }

        /** A record inside an interface is public, so this constructor is a part of the released API and is kept. */
        public Definition(String name, Code body, long forms) {
            this(name, null, body, forms);
        }

        Definition withBody(Code other) {
            return new Definition(name, stated, other);
        }

        @Override
        public <R> R interpret(CatSym<R> s) {
            return stated == null
                    ? s.define(name, body.interpret(s))
                    : StatedTypeSym.define(s, name, stated.text(), body.interpret(s));
        }
    }

    record Sequence(List<Code> parts, long forms) implements Code {
        private static final Sequence EMPTY = new Sequence(List.of(), 0);

        @Override
        public <R> R interpret(CatSym<R> s) {
            List<R> terms = new ArrayList<>(parts.size());
            for (Code part : parts) {
                terms.add(part.interpret(s));
            }
            return s.sequence(terms);
        }
    }
}
