package dev.symantics.stack;

import dev.symantics.Kind2;

/**
 * Values and arithmetic. Of two operands, the one pushed first is the left one. Integers wrap.
 *
 * @param <R> the witness of an interpreter
 */
public interface ArithSym<R> {
    <S> Kind2<R, S, Push<Long, S>> push(long value);

    <S> Kind2<R, S, Push<Boolean, S>> push(boolean value);

    <A, S> Kind2<R, Push<A, S>, S> pop();

    <S> Kind2<R, Push<Long, Push<Long, S>>, Push<Long, S>> add();

    <S> Kind2<R, Push<Long, Push<Long, S>>, Push<Long, S>> sub();

    <S> Kind2<R, Push<Long, Push<Long, S>>, Push<Long, S>> mul();

    <S> Kind2<R, Push<Long, S>, Push<Long, S>> neg();

    /** Whether two values of one type are equal. */
    <A, S> Kind2<R, Push<A, Push<A, S>>, Push<Boolean, S>> equ();

    /** Whether the left operand is at most the right. */
    <S> Kind2<R, Push<Long, Push<Long, S>>, Push<Boolean, S>> leq();

    <S> Kind2<R, Push<Boolean, S>, Push<Boolean, S>> not();
}
