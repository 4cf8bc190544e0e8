package dev.symantics.serialize.internal.elaborate;

import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.internal.tree.Locator;
import dev.symantics.serialize.internal.surface.Surface;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Where each part of a term was written. A place is the number of a row here, from 1. A term keeps this table, to place a
 * failure at run time, so it holds only offsets. It is written by one reading, and after that is safe to share.
 */
final class Places implements Locator {
    private static final int AT = 0;
    private static final int START = 1;
    private static final int END = 2;
    private static final int WIDTH = 3;

    /**
     * The text that some places are in.
     *
     * @param library whether it is not the text that is being read
     * @param definition for a copy of a definition, its name
     * @param use for a copy, the place in the text being read that it stems from; otherwise 0
     */
    record Frame(Source source, boolean library, String definition, int use) {}

    private int[] offsets = new int[16 * WIDTH];
    private int count = 1;

    /** The frame of each place is that of the nearest key at or before it. */
    private final TreeMap<Integer, Frame> frames = new TreeMap<>();

    Places(Frame first) {
        frames.put(0, first);
    }

    /** The frame that new places are in. */
    Frame frame() {
        return frames.lastEntry().getValue();
    }

    void moveTo(Frame frame) {
        frames.put(count, frame);
    }

    Frame frameOf(int place) {
        return Objects.requireNonNull(frames.floorEntry(place)).getValue();
    }

    int of(Surface term) {
        return of(term.at(), term.start(), term.end());
    }

    int of(int at, int start, int end) {
        if ((count + 1) * WIDTH > offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * offsets.length);
        }
        offsets[count * WIDTH + AT] = at;
        offsets[count * WIDTH + START] = start;
        offsets[count * WIDTH + END] = end;
        return count++;
    }

    @Override
    public Problem locate(Problem problem, int place) {
        int row = place * WIDTH;
        return place == 0
                ? problem
                : locate(problem, place, offsets[row + AT], offsets[row + START], offsets[row + END]);
    }

    @Override
    public Optional<CharSequence> text(int place) {
        int row = place * WIDTH;
        return place == 0
                ? Optional.empty()
                : Optional.of(CharBuffer.wrap(frameOf(place).source.text(), offsets[row + START], offsets[row + END]));
    }

    /** Puts a problem at some offsets in the same text as a place. */
    Problem locate(Problem problem, int place, int at, int start, int end) {
        Frame frame = frameOf(place);
        Problem placed = frame.source.place(problem, at, start, end);
        return frame.library ? placed.inSource(frame.source.name()) : placed;
    }
}
