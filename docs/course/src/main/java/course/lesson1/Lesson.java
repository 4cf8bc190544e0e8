package course.lesson1;

/** One small language, written in the two usual ways. */
public final class Lesson {
    private Lesson() {}

    // snippet course-records
    sealed interface Exp permits Lit, Neg, Add {}

    record Lit(long n) implements Exp {}

    record Neg(Exp a) implements Exp {}

    record Add(Exp a, Exp b) implements Exp {}

    static long eval(Exp e) {
        return switch (e) {
            case Lit(long n) -> n;
            case Neg(Exp a) -> -eval(a);
            case Add(Exp a, Exp b) -> eval(a) + eval(b);
        };
    }
    // end snippet

    // snippet course-visitors
    interface Visitor<T> {
        T visitNumber(Number number);

        T visitSum(Sum sum);
    }

    interface Node {
        <T> T accept(Visitor<T> visitor);
    }

    record Number(long n) implements Node {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visitNumber(this);
        }
    }
    // end snippet

    record Sum(Node a, Node b) implements Node {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visitSum(this);
        }
    }

    static final class Printer implements Visitor<String> {
        @Override
        public String visitNumber(Number number) {
            return Long.toString(number.n());
        }

        @Override
        public String visitSum(Sum sum) {
            return "(" + sum.a().accept(this) + " + " + sum.b().accept(this) + ")";
        }
    }

    public static void main(String[] arguments) {
        System.out.println(eval(new Add(new Lit(8), new Neg(new Add(new Lit(1), new Lit(2))))));
        System.out.println(new Sum(new Number(8), new Number(1)).accept(new Printer()));
    }
}
