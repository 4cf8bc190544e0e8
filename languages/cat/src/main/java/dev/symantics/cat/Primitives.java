package dev.symantics.cat;

import dev.symantics.cat.Value.Quotation;
import java.util.List;

/** The standard words, each with its type from the paper's figure 4 and its rule from figure 2. */
final class Primitives {
    static final Word SUCC = new Word(CatSym::succ, "succ", "(int -> int)", m -> m.push(m.popInt() + 1));

    static final Word PRED = new Word(CatSym::pred, "pred", "(int -> int)", m -> m.push(m.popInt() - 1));

    static final Word ADD = new Word(CatSym::add, "+", "(int int -> int)", m -> m.push(m.popInt() + m.popInt()));

    static final Word MUL = new Word(CatSym::mul, "*", "(int int -> int)", m -> m.push(m.popInt() * m.popInt()));

    static final Word SUB = new Word(CatSym::sub, "-", "(int int -> int)", m -> {
        long right = m.popInt();
        m.push(m.popInt() - right);
    });

    static final Word LTEQ = new Word(CatSym::lteq, "lteq", "(int int -> bool)", m -> {
        long right = m.popInt();
        m.push(m.popInt() <= right);
    });

    // a pop  ↦
    static final Word POP = new Word(CatSym::pop, "pop", "('a ->)", Machine::pop);

    // a dup  ↦  a a
    static final Word DUP = new Word(CatSym::dup, "dup", "('a -> 'a 'a)", m -> {
        Value a = m.pop();
        m.push(a);
        m.push(a);
    });

    // a b swap  ↦  b a
    static final Word SWAP = new Word(CatSym::swap, "swap", "('a 'b -> 'b 'a)", m -> {
        Value b = m.pop();
        Value a = m.pop();
        m.push(b);
        m.push(a);
    });

    // a constantly  ↦  [a]
    static final Word CONSTANTLY =
            new Word(CatSym::constantly, "constantly", "('a -> (-> 'a))", m -> m.push(quote(m.pop())));

    // [f] [g] compose  ↦  [f g]
    static final Word COMPOSE = new Word(CatSym::compose, "compose", "(('A -> 'B) ('B -> 'C) -> ('A -> 'C))", m -> {
        Quotation g = m.popQuotation();
        Quotation f = m.popQuotation();
        m.push(quote(f.code(), g.code()));
    });

    // [f] eval  ↦  f
    static final Word EVAL = new Word(
            CatSym::eval,
            "eval",
            "('A ('A -> 'B) -> 'B)",
            m -> m.continueWith(m.popQuotation().body()));

    // a [f] dip  ↦  f a
    static final Word DIP = new Word(CatSym::dip, "dip", "('A 'b ('A -> 'C) -> 'C 'b)", m -> {
        Quotation f = m.popQuotation();
        m.continueWith(f.body(), m.pop());
    });

    // true [f] [g] if  ↦  f        false [f] [g] if  ↦  g
    static final Word IF = new Word(CatSym::if_, "if", "('A bool ('A -> 'B) ('A -> 'B) -> 'B)", m -> {
        Quotation g = m.popQuotation();
        Quotation f = m.popQuotation();
        m.continueWith(m.popBool() ? f.body() : g.body());
    });

    // [body] [test] while  ↦  test [body [body] [test] while] [] if
    // Figure 2 has another rule, which does not fit the type in figure 4.
    static final Word WHILE = new Word(CatSym::while_, "while", "('A ('A -> 'A) ('A -> 'A bool) -> 'A)", m -> {
        Quotation test = m.popQuotation();
        Quotation body = m.popQuotation();
        m.continueWith(test.body(), quote(body.code(), body, test, Primitives.WHILE), quote(), IF);
    });

    static final List<Word> ALL =
            List.of(SUCC, PRED, ADD, SUB, MUL, LTEQ, POP, DUP, SWAP, CONSTANTLY, COMPOSE, EVAL, DIP, IF, WHILE);

    private Primitives() {}

    private static Quotation quote(Code... parts) {
        return new Quotation(Code.sequence(List.of(parts)));
    }
}
