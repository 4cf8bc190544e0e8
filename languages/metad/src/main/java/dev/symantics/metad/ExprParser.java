package dev.symantics.metad;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Parses expressions. A sum is of applications, and an application is of operands. An operand that ends in an
 * expression, as {@code fn} and {@code let} do, reaches as far right as it can.
 */
final class ExprParser {
    private static final Set<String> STARTS_OPERAND =
            Set.of("(", "<", "~", "fst", "snd", "rep", "cast", "fn", "let", "pack", "open", "case", "tycase", "assert");

    private final Tokens tokens;
    private final TypeParser types;

    ExprParser(Tokens tokens, TypeParser types) {
        this.tokens = tokens;
        this.types = types;
    }

    Raw.Expr expression() {
        Raw.Expr sum = application();
        while (tokens.accept("+")) {
            sum = tokens.form(new Raw.Expr.Add(sum.at(), sum, application()));
        }
        return sum;
    }

    private Raw.Expr application() {
        int at = tokens.at();
        Raw.Expr function = operand();
        while (true) {
            if (tokens.is("[")) {
                for (Raw.Type argument : tokens.between("[", this::typeArguments, "]")) {
                    function = tokens.form(new Raw.Expr.Instantiate(at, function, argument));
                }
            } else if (startsOperand() && tokens.mayContinue()) {
                function = tokens.form(new Raw.Expr.Apply(at, function, operand()));
            } else {
                return function;
            }
        }
    }

    private List<Raw.Type> typeArguments() {
        List<Raw.Type> arguments = new ArrayList<>();
        do {
            arguments.add(types.type());
        } while (tokens.accept(","));
        return arguments;
    }

    private boolean startsOperand() {
        return tokens.isName() || tokens.isNumber() || STARTS_OPERAND.contains(tokens.symbol());
    }

    private Raw.Expr operand() {
        int at = tokens.at();
        if (tokens.isName()) {
            return new Raw.Expr.Named(at, tokens.name());
        } else if (tokens.isNumber()) {
            return tokens.form(new Raw.Expr.Literal(at, tokens.number()));
        } else if (!startsOperand()) {
            throw tokens.expected("an expression");
        }
        tokens.enter();
        return tokens.leave(
                switch (tokens.symbol()) {
                    case "(" -> tokens.between("(", () -> inParentheses(at), ")");
                    case "<" -> tokens.form(new Raw.Expr.Bracket(at, tokens.between("<", this::expression, ">")));
                    case "let" -> tokens.form(let(at));
                    case "open" -> tokens.form(open(at));
                    case "case" -> tokens.form(new Raw.Expr.Case(at, scrutinee("case"), arms(true)));
                    case "tycase" -> tokens.form(new Raw.Expr.Tycase(at, scrutinee("tycase"), arms(false)));
                    default -> tokens.form(prefixed(at));
                });
    }

    private Raw.Expr inParentheses(int at) {
        if (tokens.is(")")) {
            return tokens.form(new Raw.Expr.Unit(at));
        }
        Raw.Expr first = expression();
        if (tokens.accept(",")) {
            return tokens.form(new Raw.Expr.Pair(at, first, expression()));
        }
        return tokens.accept(":") ? tokens.form(new Raw.Expr.Annotated(at, first, types.type())) : first;
    }

    private Raw.Expr prefixed(int at) {
        String keyword = tokens.symbol();
        tokens.advance();
        return switch (keyword) {
            case "~" -> new Raw.Expr.Escape(at, operand());
            case "fst", "snd" -> new Raw.Expr.Project(at, keyword.equals("fst"), operand());
            case "rep" -> new Raw.Expr.Rep(at, types.atom());
            case "cast" -> new Raw.Expr.Cast(at, tokens.between("[", types::type, "]"), operand(), operand());
            case "pack" -> new Raw.Expr.Pack(at, tokens.between("[", types::type, "]"), expression());
            case "assert" -> new Raw.Expr.Assert(at, expression(), after("="));
            case "fn" -> fn(at);
            default -> throw new IllegalStateException(keyword);
        };
    }

    /** Parses a symbol, and the expression that follows it. */
    Raw.Expr after(String symbol) {
        tokens.expect(symbol);
        return expression();
    }

    private Raw.Expr fn(int at) {
        List<Raw.Parameter> parameters = parameters();
        if (parameters.isEmpty()) {
            throw tokens.expected("a parameter, such as (x:Int) or [a:Type]");
        }
        return function(at, parameters, after("=>"));
    }

    /** Parses any number of {@code [a:K]} and {@code (x:T)}. */
    List<Raw.Parameter> parameters() {
        List<Raw.Parameter> parameters = new ArrayList<>();
        while (tokens.is("[") || tokens.is("(")) {
            parameters.addAll(
                    tokens.is("[")
                            ? tokens.between("[", types::parameters, "]")
                            : tokens.between("(", this::valueParameters, ")"));
        }
        return parameters;
    }

    private List<Raw.ValueParameter> valueParameters() {
        List<Raw.ValueParameter> parameters = new ArrayList<>();
        do {
            List<Name> names = types.namesAndColon();
            Raw.Type type = types.type();
            names.forEach(name -> parameters.add(new Raw.ValueParameter(name, type)));
        } while (tokens.accept(","));
        return parameters;
    }

    /** A body with one {@code fn} around it for each parameter. */
    static Raw.Expr function(int at, List<Raw.Parameter> parameters, Raw.Expr body) {
        Raw.Expr function = body;
        for (Raw.Parameter parameter : parameters.reversed()) {
            function = switch (parameter) {
                case Raw.TypeParameter type -> new Raw.Expr.TypeFn(at, type, function);
                case Raw.ValueParameter value -> new Raw.Expr.Fn(at, value, function);
            };
        }
        return function;
    }

    private record Binding(Name name, Raw.Expr value) {}

    private record Opening(Name type, Binding binding) {}

    private Binding binding() {
        return new Binding(tokens.name(), after("="));
    }

    private Raw.Expr let(int at) {
        Binding binding = tokens.between("let", this::binding, "in");
        return new Raw.Expr.Let(at, binding.name(), binding.value(), expression());
    }

    private Raw.Expr open(int at) {
        Opening opening =
                tokens.between("open", () -> new Opening(tokens.between("[", tokens::name, "]"), binding()), "in");
        Binding binding = opening.binding();
        return new Raw.Expr.Open(at, opening.type(), binding.name(), binding.value(), expression());
    }

    private Raw.Expr scrutinee(String keyword) {
        return tokens.between(keyword, this::expression, "of");
    }

    private List<Raw.Arm> arms(boolean haveFields) {
        return tokens.between("{", () -> tokens.is("}") ? List.of() : tokens.alternatives(() -> arm(haveFields)), "}");
    }

    private Raw.Arm arm(boolean hasFields) {
        Name constructor = tokens.name();
        if (!hasFields) {
            return new Raw.Arm(constructor, tokens.names(), List.of(), after("=>"));
        }
        List<Name> typeNames = new ArrayList<>();
        while (tokens.is("[")) {
            typeNames.addAll(tokens.between("[", this::namesWithAnyCommas, "]"));
        }
        return new Raw.Arm(constructor, typeNames, tokens.names(), after("=>"));
    }

    private List<Name> namesWithAnyCommas() {
        List<Name> names = new ArrayList<>();
        do {
            names.addAll(tokens.names());
        } while (tokens.accept(","));
        return names;
    }
}
