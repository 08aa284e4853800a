package org.sojourn.tests;

import static org.sojourn.tests.Call.sojourn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A faulty file gets its place, its cause and status 1, and never a stack trace. */
class BadInputTest {
  @TempDir private Path folder;

  @Test
  void syntaxError() throws IOException {
    Path file = folder.resolve("broken.sjn");
    Files.writeString(file, "net Broken {\n  place A = 1\n  transition t: A -> ) { }\n}\n");
    sojourn("steady", file.toString()).assertRefused(1, file + ":3:22: ", ")");
  }

  @Test
  void unknownName() {
    sojourn("check", "faulty/unknown-place.sjn")
        .assertRefused(1, "faulty/unknown-place.sjn:3:29: ", "Bussy");
  }

  @Test
  void negativeDensity() {
    sojourn("check", "faulty/negative-density.sjn")
        .assertRefused(1, "faulty/negative-density.sjn:3:", "is negative");
  }

  @Test
  void negativeTokenCount() {
    String file = "faulty/negative-tokens.sjn";
    sojourn("steady", file, "--reward", "Stock").assertRefused(1, file + ":3:", "sell", "Stock");
    sojourn("transient", file, "--at", "5").assertRefused(1, file + ":3:", "sell", "Stock");
  }

  @Test
  void loopThatTakesNoTime() {
    String file = "faulty/timeless-loop.sjn";
    sojourn("steady", file, "--reward", "A").assertRefused(1, file + ":", "ping", "pong");
    sojourn("transient", file, "--at", "5").assertRefused(1, file + ":", "ping", "pong");
  }

  @Test
  void missingFile() {
    sojourn("steady", "absent.sjn").assertRefused(1, "absent.sjn: ", "no such file");
  }

  @Test
  void folderInPlaceOfAFile() {
    sojourn("check", "faulty").assertRefused(1, "faulty: ");
  }

  @Test
  void emptyFile() throws IOException {
    Path file = Files.createFile(folder.resolve("model.sjn"));
    sojourn("steady", file.toString()).assertRefused(1, file + ":", "empty");
  }

  @Test
  void binaryFile() throws IOException {
    Path file = folder.resolve("model.sjn");
    Files.write(file, new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13});
    sojourn("steady", file.toString()).assertRefused(1, file + ":", "binary");
  }
}
