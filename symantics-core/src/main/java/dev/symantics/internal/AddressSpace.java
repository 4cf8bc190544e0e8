package dev.symantics.internal;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How large a stack the operating system will reserve. Linux refuses one that is larger than its memory and swap, or
 * than what {@code ulimit -v} leaves, and tells both in {@code /proc}. Where that is missing, any size is tried.
 */
final class AddressSpace {
    private static final long KB = 1024;

    private static final OptionalLong LIMIT = number("/proc/self/limits", "Max address space");

    /** A quarter of the machine, since what is reserved may come to be used. */
    private static final AtomicLong LARGEST =
            new AtomicLong(number("/proc/meminfo", "MemTotal:").orElse(Long.MAX_VALUE / KB) * KB / 4);

    private AddressSpace() {}

    static boolean isLimited() {
        return LIMIT.isPresent();
    }

    /** As many of these bytes as may be reserved now. It leaves the JVM half of what is free under a limit. */
    static long grant(long wanted) {
        long bytes = Math.min(wanted, LARGEST.get());
        if (isLimited()) {
            long taken = number("/proc/self/status", "VmSize:").orElse(0) * KB;
            return Math.min(bytes, (LIMIT.getAsLong() - taken) / 2);
        }
        return bytes;
    }

    /** Notes that a stack was refused all the same. The cause may pass, so the sizes that are commonly granted stay. */
    static void refused(long bytes) {
        LARGEST.accumulateAndGet(Math.max(bytes / 4, 512 * KB * KB), Math::min);
    }

    /** The number that follows a label in a file. */
    private static OptionalLong number(String file, String label) {
        try (InputStream in = new FileInputStream(file)) {
            String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            Matcher found = Pattern.compile(label + "\\s+(\\d{1,18})\\s").matcher(text);
            return found.find() ? OptionalLong.of(Long.parseLong(found.group(1))) : OptionalLong.empty();
        } catch (IOException | SecurityException notLinux) {
            return OptionalLong.empty();
        }
    }
}
