package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The {@code sojourn} script, in a checkout whose Maven only notes each build and copies a jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      echo build >> "$TEST_BUILDS"
      echo chatter
      if [ -e bundles/broken ]; then echo '[ERROR] it is broken'; exit 1; fi
      mkdir -p releng/org.sojourn.commandline/target
      cp "$TEST_JAR" releng/org.sojourn.commandline/target/sojourn-all.jar
      """;
  private static final String CHECK = "'a checkout/sojourn' check net.sjn";

  @TempDir private Path folder;
  private Path checkout;

  @BeforeEach
  void layOutACheckout() throws IOException {
    checkout = folder.resolve("a checkout");
    for (String name : List.of(".mvn", "bundles/b/test", "features", "releng")) {
      Files.createDirectories(checkout.resolve(name));
    }
    for (String script : List.of("sojourn", "releng/build-part.sh")) {
      Files.copy(Call.ROOT.resolve(script), checkout.resolve(script));
    }
    Files.writeString(checkout.resolve("mvnw"), MAVEN);
    Files.writeString(checkout.resolve("pom.xml"), "");
    Files.writeString(folder.resolve("net.sjn"), "net N { place Größe = 1 }");
  }

  @Test
  void buildsOnlyWhenASourceHasChanged() throws IOException {
    assertEquals("net.sjn: valid; places 1, transitions 0\n", Call.of(shell(CHECK)).answer());
    Files.writeString(checkout.resolve("bundles/b/test/Test.java"), "a test");
    assertEquals("", Call.of(shell(CHECK)).err());
    assertEquals(1, builds());

    Files.writeString(checkout.resolve("bundles/b/Source.java"), "a source");
    Call.of(shell(CHECK)).answer();
    assertEquals(2, builds());
  }

  @Test
  void twoAtOnceShareOneBuild() throws IOException {
    Process first = Call.start(shell(CHECK));
    Process second = Call.start(shell(CHECK));
    assertEquals(Call.of(first).answer(), Call.of(second).answer());
    assertEquals(1, builds());
  }

  @Test
  void theLockOfAKilledBuildIsIgnored() throws IOException {
    Files.createDirectory(checkout.resolve(".build"));
    Call.of(shell("ln -s $$ 'a checkout/.build/cli.lock'")).answer();
    assertTrue(Call.of(shell(CHECK)).answer().contains("valid"));
  }

  @Test
  void aFailedBuildDoesNotRunTheEarlierOne() throws IOException {
    Call.of(shell(CHECK)).answer();
    Files.writeString(checkout.resolve("bundles/broken"), "");
    Call.of(shell(CHECK)).assertRefused(3, "it is broken", "cli.log");
  }

  @Test
  void worksThroughALinkWithNonAsciiNamesInTheCLocale() throws IOException {
    // A script, because this JVM's own locale may be unable to pass such names.
    Files.writeString(
        folder.resolve("call.sh"),
        """
        mkdir bin && ln -s '../a checkout/sojourn' bin/link && mv net.sjn größe.sjn
        LC_ALL=C bin/link steady größe.sjn --reward '2 * Größe' --format csv
        """);
    String csv = Call.of(shell("sh call.sh")).answer();
    assertTrue(csv.contains("\n2 * Größe,2.0,"), csv);
  }

  @Test
  void passesOnOptionsForTheJvm() {
    Call call = Call.of(shell("SOJOURN_JAVA_OPTIONS='-Xmx99m -XshowSettings:vm' " + CHECK));
    assertTrue(call.err().contains("Max. Heap Size: "), call.err());
  }

  private ProcessBuilder shell(String script) {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    shell.environment().put("TEST_JAR", Call.jar().toString());
    shell.environment().put("TEST_BUILDS", folder.resolve("builds").toString());
    return shell;
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }
}
