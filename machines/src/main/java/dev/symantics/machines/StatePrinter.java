package dev.symantics.machines;

import dev.symantics.Problem;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.internal.Scope;
import dev.symantics.internal.Uses;
import dev.symantics.machines.Suspended.Closure;
import dev.symantics.machines.Suspended.Thunk;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Prints a state of the abstract machine on one line. Each part starts with what is nearest, and printing stops where
 * the part is cut, so a line costs the same however large the state.
 */
final class StatePrinter {
    private static final int PART_LENGTH = 100;

    /** The length of a term or value within the environment, the stack or the continuation. */
    private static final int ITEM_LENGTH = 40;

    private final StringBuilder out = new StringBuilder();
    private final int maxLength;

    private StatePrinter(int maxLength) {
        this.maxLength = maxLength;
    }

    static String line(@Nullable Expr control, Scope<Object> env, ValueStack stack, Frame frames) {
        String rest = "stack [" + part(p -> p.each(stack.topFirst(), p::value)) + "] | " + part(p -> p.frames(frames));
        return control == null
                ? "continue | " + rest
                : "eval " + part(p -> p.print(control)) + " | env [" + part(p -> p.env(env)) + "] | " + rest;
    }

    private static String part(Consumer<StatePrinter> content) {
        return cut(PART_LENGTH, content);
    }

    private static String item(Object... pieces) {
        return cut(ITEM_LENGTH, p -> p.print(pieces));
    }

    private static String cut(int maxLength, Consumer<StatePrinter> content) {
        StatePrinter printer = new StatePrinter(maxLength);
        content.accept(printer);
        if (!printer.isFull()) {
            return printer.out.toString();
        }
        boolean splitsPair = Character.isLowSurrogate(printer.out.charAt(maxLength));
        return printer.out.substring(0, splitsPair ? maxLength - 1 : maxLength) + "...";
    }

    private boolean isFull() {
        return out.length() > maxLength;
    }

    private void env(Scope<Object> env) {
        for (Scope<Object> rest = env; rest.size() > 0 && !isFull(); rest = rest.upTo(rest.last() - 1)) {
            print("x", rest.last(), " = ");
            value(rest.get(rest.last()));
            print(rest.size() > 1 ? ", " : "");
        }
    }

    private void frames(Frame top) {
        Frame frame = top;
        while (!isFull()) {
            switch (frame) {
                case Frame.Arg arg -> print("ARG ", item(arg.argument()));
                case Frame.Fun fun -> print("FUN ").value(fun.function());
                case Frame.Cond cond ->
                    print(
                            "COND ",
                            item(cond.conditional().yes()),
                            " ",
                            item(cond.conditional().no()));
                case Frame.Operand operand -> {
                    List<Expr> operands = operand.of().operands();
                    print(operand.of().operation(), operand.index() + 1 < operands.size() ? " " : "");
                    each(operands.subList(operand.index() + 1, operands.size()), expr -> print(item(expr)));
                }
                case Frame.Return ignored -> print("RETURN");
                case Frame.Stop ignored -> {
                    print("STOP");
                    return;
                }
            }
            print(" : ");
            frame = frame.next();
        }
    }

    private void value(Object value) {
        switch (value) {
            case Closure closure
            when closure.code instanceof Expr.Lam lam -> print("<", item("\\x", lam.level(), " -> ", lam.body()), ">");
            case Thunk thunk when thunk.code.body() instanceof Expr body -> print("<thunk ", item(body), ">");
            case Long n -> print(n);
            case Boolean b -> print(b);
            case List<?> list -> print("[").each(list, this::value).print("]");
            // These may share their parts, and then their own toString would never end.
            case Map<?, ?> map -> print("{").each(map.entrySet(), this::value).print("}");
            case Map.Entry<?, ?> entry -> {
                value(entry.getKey());
                print(": ").value(entry.getValue());
            }
            case Optional<?> optional ->
                print("Optional[").each(optional.stream().toList(), this::value).print("]");
            case Object function
            when function.getClass().isHidden() || function instanceof Closure -> print("<function>");
            default -> print(Problem.quote(value.toString(), ITEM_LENGTH));
        }
    }

    private StatePrinter expr(Expr expr) {
        return switch (expr) {
            case Expr.Val(Constant constant) -> print(constant);
            case Expr.Var(int level) -> print("x", level);
            case Expr.Force(int level) -> print("x", level);
            case Expr.Lam(int level, Expr body, Uses ignored) -> print("(\\x", level, " -> ", body, ")");
            case Expr.App(Expr function, Expr argument) -> print("(", function, " ", argument, ")");
            case Expr.If(Expr test, Expr yes, Expr no) -> print("(if ", test, " then ", yes, " else ", no, ")");
            case Expr.Fix(int level, Expr body, Uses ignored) -> print("(fix x", level, ". ", body, ")");
            case Expr.Delay delay -> print("{", delay.body(), "}");
            case Expr.Bind(int level, int variables, Expr body, Uses ignored) -> {
                for (int x = level; x < level + variables; x++) {
                    print(x == level ? "\\x" : " x", x);
                }
                yield print(" -> ", body);
            }
            case Expr.Operate(Operator operator, List<Expr> operands) -> form(operator.form, operands);
            case Expr.Operate(Operation.Meaning meaning, List<Expr> operands) ->
                form(meaning.site().form(), operands);
            case Expr.Operate(Operation.Gather ignored, List<Expr> operands) ->
                print("[").each(operands, this::expr).print("]");
        };
    }

    private StatePrinter form(Form form, List<Expr> operands) {
        return switch (form.notation()) {
            case Notation.Infix infix ->
                print("(", operands.getFirst(), " ", infix.symbol(), " ", operands.getLast(), ")");
            case Notation.Prefix prefix
            when !Character.isJavaIdentifierStart(prefix.symbol().codePointAt(0)) ->
                print("(", prefix.symbol(), operands.getFirst(), ")");
            default -> print(form.name(), "(").each(operands, this::expr).print(")");
        };
    }

    private <T> StatePrinter each(Iterable<T> items, Consumer<T> item) {
        for (Iterator<T> rest = items.iterator(); rest.hasNext() && !isFull(); ) {
            item.accept(rest.next());
            print(rest.hasNext() ? ", " : "");
        }
        return this;
    }

    /** Prints expressions and plain text. Every expression opens with some text, so the recursion is shallow. */
    private StatePrinter print(Object... pieces) {
        for (int i = 0; i < pieces.length && !isFull(); i++) {
            if (pieces[i] instanceof Expr expr) {
                expr(expr);
            } else {
                out.append(pieces[i]);
            }
        }
        return this;
    }
}
