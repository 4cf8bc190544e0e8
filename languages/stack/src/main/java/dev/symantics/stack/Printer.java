package dev.symantics.stack;

import dev.symantics.Kind2;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/** The paper's print view. A call prints its function's name, so each body is printed once, at its definition. */
final class Printer implements OpenStackSym<Printer> {
    interface Printing<S, T> extends Kind2<Printer, S, T> {
        void print(Page page);
    }

    static String print(Kind2<Printer, ?, ?> code) {
        return new Page().write(code).text.toString();
    }

    /** A value as the paper writes it. */
    static String spell(Object value) {
        return value instanceof Boolean truth ? (truth ? "True" : "False") : value.toString();
    }

    @Override
    public <S> Kind2<Printer, S, Push<Long, S>> push(long value) {
        return word("push " + spell(value));
    }

    @Override
    public <S> Kind2<Printer, S, Push<Boolean, S>> push(boolean value) {
        return word("push " + spell(value));
    }

    @Override
    public <A, S> Kind2<Printer, Push<A, S>, S> pop() {
        return word("pop");
    }

    @Override
    public <S> Kind2<Printer, Push<Long, Push<Long, S>>, Push<Long, S>> add() {
        return word("add");
    }

    @Override
    public <S> Kind2<Printer, Push<Long, Push<Long, S>>, Push<Long, S>> sub() {
        return word("sub");
    }

    @Override
    public <S> Kind2<Printer, Push<Long, Push<Long, S>>, Push<Long, S>> mul() {
        return word("mul");
    }

    @Override
    public <S> Kind2<Printer, Push<Long, S>, Push<Long, S>> neg() {
        return word("neg");
    }

    @Override
    public <A, S> Kind2<Printer, Push<A, Push<A, S>>, Push<Boolean, S>> equ() {
        return word("equ");
    }

    @Override
    public <S> Kind2<Printer, Push<Long, Push<Long, S>>, Push<Boolean, S>> leq() {
        return word("leq");
    }

    @Override
    public <S> Kind2<Printer, Push<Boolean, S>, Push<Boolean, S>> not() {
        return word("not");
    }

    @Override
    public <X, S> Kind2<Printer, Push<X, S>, Push<X, Push<X, S>>> copy0() {
        return word("copy0");
    }

    @Override
    public <X, Y, S> Kind2<Printer, Push<X, Push<Y, S>>, Push<Y, Push<X, Push<Y, S>>>> copy1() {
        return word("copy1");
    }

    @Override
    public <X, Y, Z, S> Kind2<Printer, Push<X, Push<Y, Push<Z, S>>>, Push<Z, Push<X, Push<Y, Push<Z, S>>>>> copy2() {
        return word("copy2");
    }

    @Override
    public <A, S> Kind2<Printer, S, Push<A, S>> copy(Slot<S, A> slot) {
        return word("copy" + slot.depth());
    }

    @Override
    public <X, Y, S> Kind2<Printer, Push<X, Push<Y, S>>, Push<Y, Push<X, S>>> swap() {
        return word("swap");
    }

    @Override
    public <X, Y, S> Kind2<Printer, Push<X, Push<Y, S>>, Push<X, S>> trim1() {
        return word("trim1");
    }

    @Override
    public <X, Y, Z, S> Kind2<Printer, Push<X, Push<Y, Push<Z, S>>>, Push<Y, Push<X, S>>> trim2() {
        return word("trim2");
    }

    @Override
    public <S> Kind2<Printer, S, S> noOp() {
        return word("no_op");
    }

    @Override
    public <S, T, U> Printing<S, U> if_(
            Kind2<Printer, S, Push<Boolean, T>> test, Kind2<Printer, T, U> then, Kind2<Printer, T, U> otherwise) {
        return page -> page.write("If").bracket(test).bracket(then).bracket(otherwise);
    }

    @Override
    public <S, T> Printing<Push<Boolean, S>, T> cond(Kind2<Printer, S, T> then, Kind2<Printer, S, T> otherwise) {
        return page -> page.write("cond").bracket(then).bracket(otherwise);
    }

    @Override
    public <S> Printing<S, S> while_(Kind2<Printer, S, Push<Boolean, S>> test, Kind2<Printer, S, S> body) {
        return page -> page.write("While").bracket(test).bracket(body);
    }

    @Override
    public <A, B, C> Printing<A, C> seq(Kind2<Printer, A, B> c1, Kind2<Printer, B, C> c2) {
        return page -> page.write(c1).write(" :. ").write(c2);
    }

    @Override
    public <S, T> Printing<S, T> define(List<Procedure<Printer, ?, ?>> functions, Kind2<Printer, S, T> main) {
        return page -> {
            boolean several = functions.size() > 1;
            StringJoiner names = several ? new StringJoiner(", ", "(", ")") : new StringJoiner("");
            functions.forEach(function -> names.add(page.declare(function)));
            page.write("def \\" + names + " =");
            String lead = several ? "\n  (" : "\n  ";
            for (Procedure<Printer, ?, ?> function : functions) {
                page.write(lead + "Fun" + counts(function)).bracket(function.body());
                lead = "\n  ,";
            }
            page.write(several ? ")\nIn " : "\nIn ").write(main);
            functions.forEach(page.names::remove);
        };
    }

    @Override
    public <I, O, Z, S, T> Printing<S, T> call(
            Procedure<Printer, I, O> function, Segment<I, Z, S> arguments, Segment<O, Z, T> results) {
        return page -> page.write("call" + counts(function) + " " + page.name(function));
    }

    @Override
    public <I, O, Z, S, T> Kind2<Printer, S, T> instruction(
            String name, Segment<I, Z, S> operands, Segment<O, Z, T> results, Function<I, O> meaning) {
        return word(name);
    }

    private static <S, T> Printing<S, T> word(String word) {
        return page -> page.write(word);
    }

    /** The digits of {@code Fun21}. Counts of more than one digit are kept apart, as in {@code Fun12_1}. */
    private static String counts(Procedure<Printer, ?, ?> function) {
        int arguments = function.arguments().size();
        int results = function.results().size();
        return arguments + (Math.max(arguments, results) > 9 ? "_" : "") + results;
    }

    /** The paper's printing state: the text so far, and the names of the functions in scope. */
    static final class Page {
        private final StringBuilder text = new StringBuilder();
        private final Map<Procedure<Printer, ?, ?>, String> names = new HashMap<>();
        private int declared;

        Page write(String words) {
            text.append(words);
            return this;
        }

        Page write(Kind2<Printer, ?, ?> code) {
            Limits.checkInterrupt();
            ((Printing<?, ?>) code).print(this);
            return this;
        }

        Page bracket(Kind2<Printer, ?, ?> code) {
            return write(" (").write(code).write(")");
        }

        String declare(Procedure<Printer, ?, ?> function) {
            names.put(function, "f" + declared++);
            return name(function);
        }

        String name(Procedure<Printer, ?, ?> function) {
            String name = names.get(function);
            if (name == null) {
                throw Problem.of(ProblemKind.UNBOUND_VARIABLE, function + " is called outside its def")
                        .exception();
            }
            return name;
        }
    }
}
