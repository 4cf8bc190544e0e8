package dev.symantics.serialize;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * Knows which brackets have a comma directly in them, which tells {@code if(a, b, c)} from {@code if(a) then b else c}.
 * It looks through each part of the text at most once, however deep the brackets that it is asked about.
 */
final class Commas {
    private final int maxNesting;
    private final BitSet withComma = new BitSet(0);
    private int seenTo;

    Commas(int maxNesting) {
        this.maxNesting = maxNesting;
    }

    /** Answers for the bracket at which a scanner stands, and uses that scanner up. */
    boolean areIn(Scanner bracket) {
        int place = bracket.place();
        if (place >= seenTo) {
            Deque<Integer> open = new ArrayDeque<>();
            do {
                switch (bracket.token()) {
                    case "(", "[" -> open.push(bracket.place());
                    case ")", "]" -> open.pop();
                    case "," -> withComma.set(open.getFirst());
                    default -> {}
                }
                bracket.next();
            } while (!open.isEmpty() && open.size() <= 2L * maxNesting && bracket.sort() != Scanner.Sort.END);
            seenTo = bracket.place();
        }
        return withComma.get(place);
    }
}
