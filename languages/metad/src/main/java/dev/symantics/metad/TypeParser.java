package dev.symantics.metad;

import java.util.ArrayList;
import java.util.List;

/** Parses kinds and types. Arrows group to the right, and a binder reaches as far right as it can. */
final class TypeParser {
    private final Tokens tokens;

    TypeParser(Tokens tokens) {
        this.tokens = tokens;
    }

    Raw.Kind kind() {
        tokens.enter();
        Raw.Kind from = kindAtom();
        return tokens.leave(tokens.accept("->") ? tokens.form(new Raw.Kind.Arrow(from, kind())) : from);
    }

    Raw.Kind kindAtom() {
        if (tokens.is("(")) {
            return tokens.between("(", this::kind, ")");
        } else if (!tokens.isName()) {
            throw tokens.expected("a kind");
        }
        return new Raw.Kind.Named(tokens.name());
    }

    /** Whether a kind or a type follows as one more argument. */
    boolean atomFollows() {
        return (tokens.isName() || tokens.is("(")) && tokens.mayContinue();
    }

    Raw.Type type() {
        tokens.enter();
        return tokens.leave(
                switch (tokens.symbol()) {
                    case "\\" -> bind(Binder.LAMBDA);
                    case "forall" -> bind(Binder.FORALL);
                    case "exists" -> bind(Binder.EXISTS);
                    default -> arrow();
                });
    }

    private Raw.Type bind(Binder binder) {
        int at = tokens.at();
        tokens.advance();
        List<Raw.TypeParameter> parameters = parameters();
        tokens.expect(".");
        Raw.Type type = type();
        for (Raw.TypeParameter parameter : parameters.reversed()) {
            type = new Raw.Type.Bind(at, binder, parameter, type);
        }
        return type;
    }

    /** Parses {@code e:Env, t u:Typ}. */
    List<Raw.TypeParameter> parameters() {
        List<Raw.TypeParameter> parameters = new ArrayList<>();
        do {
            List<Name> names = namesAndColon();
            Raw.Kind kind = kind();
            names.forEach(name -> parameters.add(new Raw.TypeParameter(name, kind)));
        } while (tokens.accept(","));
        return parameters;
    }

    List<Name> namesAndColon() {
        List<Name> names = tokens.names();
        if (names.isEmpty()) {
            throw tokens.expected("a name");
        }
        tokens.expect(":");
        return names;
    }

    private Raw.Type arrow() {
        int at = tokens.at();
        Raw.Type head = atom();
        List<Raw.Type> arguments = new ArrayList<>();
        while (atomFollows()) {
            arguments.add(atom());
        }
        Raw.Type from = arguments.isEmpty() ? head : tokens.form(new Raw.Type.Apply(at, head, arguments));
        return tokens.accept("->") ? tokens.form(new Raw.Type.Arrow(at, from, type())) : from;
    }

    Raw.Type atom() {
        int at = tokens.at();
        if (tokens.is("(")) {
            return tokens.between("(", () -> typeOrPair(at), ")");
        } else if (!tokens.isName()) {
            throw tokens.expected("a type");
        }
        return new Raw.Type.Named(at, tokens.name());
    }

    private Raw.Type typeOrPair(int at) {
        Raw.Type left = type();
        return tokens.accept(",") ? tokens.form(new Raw.Type.Pair(at, left, type())) : left;
    }
}
