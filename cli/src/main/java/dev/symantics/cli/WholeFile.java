package dev.symantics.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all: the text goes to a new file beside it, which then takes its name. */
final class WholeFile {
    private WholeFile() {}

    static void write(String name, byte[] content) {
        try {
            Path path = Path.of(name);
            if (!Files.exists(path)) {
                replace(path, content);
            } else if (Files.isRegularFile(path)) {
                replace(path.toRealPath(), content);
            } else {
                throw new Refusal(name + ": nothing was saved, as this is not an ordinary file");
            }
        } catch (NoSuchFileException e) {
            throw new Refusal(name + ": nothing was saved, as there is no such folder");
        } catch (AccessDeniedException e) {
            throw new Refusal(name + ": nothing was saved, as there is no permission to write there");
        } catch (IOException | InvalidPathException e) {
            throw new Refusal(name + ": nothing was saved: " + e.getMessage());
        }
    }

    private static void replace(Path file, byte[] content) throws IOException {
        Path draft = file.resolveSibling(".symantics-" + UUID.randomUUID());
        try {
            Files.write(draft, content, CREATE_NEW, SYNC);
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
