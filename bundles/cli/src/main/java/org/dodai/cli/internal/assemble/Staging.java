package org.dodai.cli.internal.assemble;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;

/** A folder that is filled out of sight and then put in place, so that it is there whole or not at all. */
final class Staging implements AutoCloseable {
    private final Path target;
    private final Path hidden;
    private final Path folder;

    Staging(Path wanted) throws IOException {
        target = wanted.toAbsolutePath().normalize();
        Location place = new Location(wanted.toString(), 0, "");
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                && !(Files.isDirectory(target) && children(target).isEmpty())) {
            throw new InputException(
                    place,
                    Text.of(
                            "already exists and is not an empty folder. Name a new one, or remove it first.",
                            "すでに存在し、空のフォルダーではありません。新しいフォルダーを指定するか、先に削除してください。"));
        }
        // On the target's own disk, so that putting it in place is a rename.
        Path nearest = Stream.iterate(target, Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(target);
        try {
            hidden = Files.createTempDirectory(nearest, ".dodai-");
        } catch (IOException e) {
            throw new InputException(
                    place,
                    Text.of(
                            "cannot be made, because {0} is not a folder that you can write to.",
                            "{0} が書き込めるフォルダーではないため、作成できません。", nearest));
        }
        // A temporary folder is private to its owner, which a distribution should not be.
        folder = Files.createDirectory(hidden.resolve("dodai"));
    }

    static List<Path> children(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.sorted().toList();
        }
    }

    Path folder() {
        return folder;
    }

    /** Copies a file, or a folder without its hidden files and build output. The copy is writable in any case. */
    void copy(Path from, String to) throws IOException {
        if (Files.isDirectory(from)) {
            for (Path child : children(from)) {
                String name = child.getFileName().toString();
                boolean built = name.equals("target") && Files.exists(from.resolve("pom.xml"));
                if (!name.startsWith(".") && !built) {
                    copy(child, to + "/" + name);
                }
            }
        } else {
            Path copy = folder.resolve(to);
            Files.createDirectories(copy.getParent());
            try (InputStream in = Files.newInputStream(from)) {
                Files.copy(in, copy);
            }
            copy.toFile().setExecutable(Files.isExecutable(from), false);
        }
    }

    void write(String to, String text) throws IOException {
        Path file = folder.resolve(to);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    void commit() throws IOException {
        if (!Files.exists(target)) {
            Files.createDirectories(target.getParent());
            Files.move(folder, target);
            return;
        }
        // An empty folder is kept and filled: it may be a mount point, or the one that the user's shell is in.
        List<Path> placed = new ArrayList<>();
        try {
            for (Path child : children(folder)) {
                placed.add(Files.move(child, target.resolve(child.getFileName())));
            }
        } catch (IOException e) {
            for (Path child : placed) {
                delete(child);
            }
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        delete(hidden);
    }

    private static void delete(Path file) throws IOException {
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : children(file)) {
                delete(child);
            }
        }
        Files.delete(file);
    }
}
