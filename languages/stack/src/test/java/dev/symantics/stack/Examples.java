package dev.symantics.stack;

import static dev.symantics.type.Type.BOOL;
import static dev.symantics.type.Type.INT;

import dev.symantics.Kind2;

/** The paper's programs. */
final class Examples {
    private Examples() {}

    // snippet stack-fac-while
    static <R, S> Kind2<R, Push<Long, S>, Push<Long, S>> facWhile(StackSym<R> s) {
        return s.seq(
                s.push(1),
                s.while_(
                        s.seq(s.push(1), s.copy2(), s.equ(), s.not()),
                        s.seq(s.copy1(), s.mul(), s.copy1(), s.push(1), s.sub(), s.trim2())),
                s.trim1());
    }
    // end snippet

    static Program<Push<Long, Bot>> facAcc(long n) {
        return Program.of(s -> s.def(outer -> {
            var acc = outer.fun21(INT, INT, INT);
            acc.is(s.if_(
                    s.seq(s.copy1(), s.push(0), s.equ()),
                    s.trim1(),
                    s.seq(s.copy1(), s.mul(), s.copy1(), s.push(1), s.sub(), s.trim2(), s.call(acc))));
            return s.def(inner -> {
                var fac = inner.fun11(INT, INT);
                fac.is(s.seq(s.push(1), s.call(acc)));
                return s.seq(s.push(n), s.call(fac));
            });
        }));
    }

    static Program<Push<Boolean, Bot>> evenDef(long n) {
        return Program.of(s -> s.def(group -> {
            var even = group.fun11(INT, BOOL);
            var odd = group.fun11(INT, BOOL);
            even.is(s.if_(isZero(s), s.seq(s.pop(), s.push(true)), s.seq(s.push(1), s.sub(), s.call(odd))));
            odd.is(s.if_(isZero(s), s.seq(s.pop(), s.push(false)), s.seq(s.push(1), s.sub(), s.call(even))));
            return s.seq(s.push(n), s.call(even));
        }));
    }

    static <R, S> Kind2<R, Push<Long, S>, Push<Boolean, Push<Long, S>>> isZero(StackSym<R> s) {
        return s.seq(s.copy0(), s.push(0), s.equ());
    }

    static Program<Push<Long, Bot>> sumDef() {
        return Program.of(s -> s.def(group -> {
            var p1 = group.fun01(INT);
            p1.is(s.push(1));
            return s.seq(s.call(p1), s.call(p1), s.add());
        }));
    }

    static Program<Push<Long, Bot>> facDef(long n) {
        return Program.of(s -> s.def(group -> {
            var fac = group.fun11(INT, INT);
            fac.is(s.if_(
                    isZero(s), s.seq(s.pop(), s.push(1)), s.seq(s.copy0(), s.push(1), s.sub(), s.call(fac), s.mul())));
            return s.seq(s.push(n), s.call(fac));
        }));
    }

    static Program<Push<Long, Bot>> hofstadter(long n) {
        return Program.of(s -> s.def(group -> {
            var male = group.fun11(INT, INT);
            var female = group.fun11(INT, INT);
            male.is(s.if_(
                    isZero(s),
                    s.seq(s.pop(), s.push(0)),
                    s.seq(s.copy0(), s.push(1), s.sub(), s.call(male), s.call(female), s.sub())));
            female.is(s.if_(
                    isZero(s),
                    s.seq(s.pop(), s.push(1)),
                    s.seq(s.copy0(), s.push(1), s.sub(), s.call(female), s.call(male), s.sub())));
            return s.seq(s.push(n), s.call(female));
        }));
    }
}
