package org.sojourn.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A file that an option names for output. It is left as it is until there is a result. */
record Destination(String flag, Path file) {
  /** Finds out now, rather than after a long solve, whether the file can be written. */
  static Destination checked(String flag, String name, Path model) {
    Destination destination = new Destination(flag, path(name));
    if (destination.isSameFile(model)) {
      throw new CallException(flag + ": " + name + " is the model, which would be overwritten");
    }
    destination.probe();
    return destination;
  }

  static Path path(String name) {
    if (name.isEmpty()) {
      throw new CallException("a file name must not be empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw new CallException("'" + name + "' is no file name: " + invalid.getReason());
    }
  }

  boolean isSameFile(Path other) {
    try {
      return (Files.exists(file) && Files.exists(other))
          ? Files.isSameFile(file, other)
          : resolved(file).equals(resolved(other));
    } catch (IOException missingFolder) {
      return false;
    }
  }

  private static Path resolved(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path folder = absolute.getParent();
    return folder == null ? absolute : folder.toRealPath().resolve(absolute.getFileName());
  }

  private void probe() {
    try {
      if (!Files.exists(file)) {
        Files.newOutputStream(file).close();
        Files.delete(file.toRealPath());
      } else if (Files.isRegularFile(file) || Files.isDirectory(file)) {
        Files.newOutputStream(file, StandardOpenOption.APPEND).close();
      } else if (!Files.isWritable(file)) {
        // Opening a pipe just to close it would end its reader.
        throw new AccessDeniedException(file.toString());
      }
    } catch (IOException failure) {
      throw unwritable(failure);
    }
  }

  void write(byte[] content) {
    try {
      Files.write(file, content);
    } catch (IOException failure) {
      throw unwritable(failure);
    }
  }

  private CallException unwritable(IOException failure) {
    String cause = failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      cause = "its folder does not exist";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (failure instanceof FileSystemException refused) {
      cause = refused.getReason();
    }
    return new CallException(flag + ": cannot write " + file + ": " + cause);
  }
}
