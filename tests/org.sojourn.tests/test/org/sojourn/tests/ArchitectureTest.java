package org.sojourn.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.Engine;

/** Data flows from text to model to timed system to engine to result, and nothing flows back. */
class ArchitectureTest {
  private static final String[] NUMERICS = {
    "org.sojourn.analysis..",
    "org.sojourn.math..",
    "org.sojourn.calculus..",
    "org.sojourn.markov..",
    "org.sojourn.engine.."
  };

  private static JavaClasses classes;

  @BeforeAll
  static void readEveryBundle() throws IOException {
    try (Stream<Path> bundles = Files.list(Call.ROOT.resolve("bundles"))) {
      classes =
          new ClassFileImporter()
              .importPaths(
                  bundles.map(b -> b.resolve("target/classes")).filter(Files::exists).toList());
    }
  }

  @Test
  void bundlesUseOnlyThoseBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("front ends")
        .definedBy("org.sojourn.cli..", "org.sojourn.ui..", "org.sojourn.branding..")
        .layer("request")
        .definedBy("org.sojourn.request..")
        .layer("report")
        .definedBy("org.sojourn.report..")
        .layer("compiler")
        .definedBy("org.sojourn.compiler..")
        .layer("language")
        .definedBy("org.sojourn.language..")
        .layer("model")
        .definedBy("org.sojourn.model..")
        .layer("engines")
        .definedBy("org.sojourn.engine..")
        .layer("mathematics")
        .definedBy("org.sojourn.calculus..", "org.sojourn.markov..", "org.sojourn.math..")
        .layer("analysis")
        .definedBy("org.sojourn.analysis..")
        .ensureAllClassesAreContainedInArchitecture()
        .whereLayer("front ends")
        .mayOnlyAccessLayers("request", "report", "compiler", "analysis")
        .whereLayer("request")
        .mayOnlyAccessLayers("compiler", "analysis")
        .whereLayer("report")
        .mayOnlyAccessLayers("analysis")
        .whereLayer("compiler")
        .mayOnlyAccessLayers("language", "model", "analysis")
        .whereLayer("language")
        .mayOnlyAccessLayers("model", "analysis")
        .whereLayer("model")
        .mayOnlyAccessLayers("analysis")
        .whereLayer("engines")
        .mayOnlyAccessLayers("mathematics", "analysis")
        .whereLayer("mathematics")
        .mayOnlyAccessLayers("analysis")
        .whereLayer("analysis")
        .mayNotAccessAnyLayer()
        .check(classes);
  }

  @Test
  void enginesKnowNeitherEmfNorEclipse() {
    noClasses()
        .that()
        .resideInAnyPackage(NUMERICS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse..", "org.osgi..")
        .check(classes);
  }

  @Test
  void enginesDoNotKnowEachOther() {
    slices().matching("org.sojourn.engine.(*)..").should().notDependOnEachOther().check(classes);
  }

  @Test
  void everyEngineIsRegisteredForBothFrontEnds() throws IOException {
    List<String> inTheJar =
        ServiceLoader.load(Engine.class).stream().map(found -> found.type().getName()).toList();
    StringBuilder components = new StringBuilder();
    try (Stream<Path> files = Files.walk(Call.ROOT.resolve("bundles"), 3)) {
      for (Path file : files.filter(f -> f.getParent().endsWith("OSGI-INF")).toList()) {
        components.append(Files.readString(file));
      }
    }
    for (JavaClass engine : classes.get(Engine.class).getAllSubclasses()) {
      String name = engine.getName();
      assertTrue(inTheJar.contains(name), name + " needs META-INF/services and the core feature");
      assertTrue(components.indexOf('"' + name + '"') >= 0, name + " needs a file in OSGI-INF");
    }
  }

  @Test
  void onlyTheWorkbenchKnowsItsToolkit() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.sojourn.ui..", "org.sojourn.branding..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..")
        .check(classes);
  }
}
