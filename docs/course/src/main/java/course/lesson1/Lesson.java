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
        T visitConstant(Constant constant);

        T visitSum(Sum sum);
    }

    interface Node {
        <T> T accept(Visitor<T> visitor);
    }

    record Constant(long n) implements Node {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visitConstant(this);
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
        public String visitConstant(Constant constant) {
            return Long.toString(constant.n());
        }

        @Override
        public String visitSum(Sum sum) {
            return "(" + sum.a().accept(this) + " + " + sum.b().accept(this) + ")";
        }
    }

    public static void main(String[] arguments) {
        System.out.println(eval(new Add(new Lit(8), new Neg(new Add(new Lit(1), new Lit(2))))));
        System.out.println(new Sum(new Constant(8), new Constant(1)).accept(new Printer()));
    }
}
