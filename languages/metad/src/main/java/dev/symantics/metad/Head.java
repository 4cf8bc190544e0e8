package dev.symantics.metad;

import static dev.symantics.metad.Kind.Named.TYPE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a name in a type stands for. */
sealed interface Head {
    String name();

    Kind kind();

    /** A type variable. Each binder has an object of its own, so names cannot be captured. */
    final class Variable implements Head {
        private final String name;
        private final Kind kind;

        Variable(String name, Kind kind) {
            this.name = name;
            this.kind = kind;
        }

        Variable fresh() {
            return new Variable(name, kind);
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Kind kind() {
            return kind;
        }
    }

    /**
     * A head that never reduces: a built-in type, a family, or a constructor of a kind. Two of its uses are equal only
     * if their arguments are. There is one {@code R} and one {@code Eq} for each inductive kind.
     */
    record Rigid(String name, Kind kind) implements Head {
        static final Rigid INT = onTypes("Int", 0);
        static final Rigid UNIT = onTypes("Unit", 0);
        static final Rigid CODE = onTypes("Code", 1);
        static final Rigid ARROW = onTypes("->", 2);
        static final Rigid PAIR = onTypes(",", 2);
        static final String R = "R";
        static final String EQ = "Eq";

        private static Rigid onTypes(String name, int arity) {
            return new Rigid(name, Kind.arrows(Collections.nCopies(arity, TYPE), TYPE));
        }

        static Rigid representation(Kind of) {
            return new Rigid(R, Kind.arrows(List.of(of), TYPE));
        }

        static Rigid equality(Kind of) {
            return new Rigid(EQ, Kind.arrows(List.of(of, of), TYPE));
        }

        /** The kinds of all the arguments. */
        List<Kind> parameters() {
            List<Kind> parameters = new ArrayList<>();
            for (Kind rest = kind; rest instanceof Kind.Arrow arrow; rest = arrow.to()) {
                parameters.add(arrow.from());
            }
            return parameters;
        }
    }

    /** A type function, which reduces once its first argument starts with a constructor. */
    final class Function implements Head {
        record Clause(List<Variable> parts, Type body) {}

        /** By the constructor's name. They are added after the function is made, since they may mention it. */
        final Map<String, Clause> clauses = new HashMap<>();

        private final String name;
        private final Kind kind;

        Function(String name, Kind kind) {
            this.name = name;
            this.kind = kind;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Kind kind() {
            return kind;
        }
    }
}
