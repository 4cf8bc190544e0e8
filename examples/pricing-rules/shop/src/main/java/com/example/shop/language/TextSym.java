package com.example.shop.language;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import java.util.List;

/** Text, and lists of it. */
@Syntax
public interface TextSym<R> {
    @Bare
    Kind<R, String> text(String text);

    /** A list literal: {@code list ["a", "b"]}. */
    @Mixfix("list $items")
    Kind<R, List<String>> list(List<Kind<R, String>> items);

    @Infix(symbol = "is", precedence = 4)
    Kind<R, Boolean> is(Kind<R, String> a, Kind<R, String> b);

    @Infix(symbol = "startsWith", precedence = 4)
    Kind<R, Boolean> startsWith(Kind<R, String> text, Kind<R, String> start);

    @Infix(symbol = "among", precedence = 4)
    Kind<R, Boolean> among(Kind<R, String> text, Kind<R, List<String>> texts);

    /** What the forms compute. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static String text(String text) {
            return text;
        }

        @Pure
        public static List<String> list(List<String> items) {
            return List.copyOf(items);
        }

        @Pure
        public static boolean is(String a, String b) {
            return a.equals(b);
        }

        @Pure
        public static boolean startsWith(String text, String start) {
            return text.startsWith(start);
        }

        @Pure
        public static boolean among(String text, List<String> texts) {
            return texts.contains(text);
        }
    }
}
