package dev.symantics.metad;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses a program: its declarations, and the expressions among them. */
final class Parser {
    private static final Set<String> STARTS_DECLARATION = Set.of("kind", "type", "data", "fun", "run");

    private final Tokens tokens;
    private final TypeParser types;
    private final ExprParser expressions;

    private Parser(Tokens tokens) {
        this.tokens = tokens;
        this.types = new TypeParser(tokens);
        this.expressions = new ExprParser(tokens, types);
    }

    static List<Raw.Declaration> parse(Source source, Limits limits) {
        Tokens tokens = new Tokens(source, limits);
        if (tokens.isEnd()) {
            String message = source.text().contains("--") ? "the input has only comments" : "the input is empty";
            throw Problem.of(ProblemKind.INPUT, message).exception();
        }
        return new Parser(tokens).program();
    }

    private List<Raw.Declaration> program() {
        List<Raw.Declaration> program = new ArrayList<>();
        while (!tokens.isEnd()) {
            tokens.startDeclaration();
            program.add(declaration());
            if (!(tokens.accept(";")
                    || tokens.isEnd()
                    || tokens.startsLine()
                    || STARTS_DECLARATION.contains(tokens.symbol()))) {
                throw tokens.expected("the end of the declaration");
            }
        }
        return program;
    }

    private Raw.Declaration declaration() {
        int at = tokens.at();
        if (tokens.accept("kind")) {
            Name name = tokens.name();
            tokens.expect("=");
            return new Raw.InductiveKind(name, tokens.alternatives(this::kindConstructor));
        } else if (tokens.accept("type")) {
            return new Raw.TypeFunction(tokens.name(), statedKind(), tokens.alternatives(this::clause));
        } else if (tokens.accept("data")) {
            return new Raw.Family(tokens.name(), statedKind(), dataConstructors());
        } else if (tokens.accept("fun")) {
            Name name = tokens.name();
            List<Raw.Parameter> parameters = expressions.parameters();
            Raw.Type result = typeAfter(":");
            return new Raw.Fun(name, parameters, result, ExprParser.function(at, parameters, expressions.after("=")));
        }
        return new Raw.Query(at, tokens.accept("run"), expressions.expression());
    }

    private Raw.KindConstructor kindConstructor() {
        Name name = tokens.name();
        List<Raw.Kind> parts = new ArrayList<>();
        while (types.atomFollows()) {
            parts.add(types.kindAtom());
        }
        return new Raw.KindConstructor(name, parts);
    }

    private Raw.Kind statedKind() {
        tokens.expect(":");
        Raw.Kind kind = types.kind();
        tokens.expect("=");
        return kind;
    }

    private Raw.Clause clause() {
        return new Raw.Clause(tokens.name(), tokens.names(), typeAfter("=>"));
    }

    /** A family may have no constructors, which is how a program says that something is false. */
    private List<Raw.DataConstructor> dataConstructors() {
        return tokens.isName() || tokens.is("|") ? tokens.alternatives(this::dataConstructor) : List.of();
    }

    private Raw.DataConstructor dataConstructor() {
        return new Raw.DataConstructor(tokens.name(), typeAfter(":"));
    }

    private Raw.Type typeAfter(String symbol) {
        tokens.expect(symbol);
        return types.type();
    }
}
