package org.sojourn.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.language.reading.Source;
import org.sojourn.model.core.Reference;
import org.sojourn.model.core.Specification;
import org.sojourn.model.finding.Code;
import org.sojourn.model.net.Arc;
import org.sojourn.model.net.Net;
import org.sojourn.model.xmi.XmiResource;

class EditingTest {
  private static String marked(String text, Issue issue) {
    return text.substring(issue.getOffset(), issue.getOffset() + issue.getLength());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          net N { place A  transition t: Bee -> { } }            | unknown-name     | Bee
          net N { place A  transition A: -> { } }                | duplicate-name   | A
          net N { transition t: -> { delay uniform(2, 3 - 2) } } | reversed-bounds  | 3 - 2
          net N { place A ; }                                    | syntax           | ;
          """)
  void marksTheElementAtFaultWithItsCode(String text, String code, String place) {
    List<Issue> issues = Editor.issuesOf(Editor.open(text));
    assertEquals(List.of(code), issues.stream().map(Issue::getCode).toList());
    assertEquals(place, marked(text, issues.get(0)));
  }

  @Test
  void everyHalfTypedNetGetsAnErrorAndNoCheckFails() {
    String whole = Editor.EVERYTHING;
    int end = whole.indexOf("}\nlayout");
    for (int typed = whole.indexOf("net '") + 1; typed <= end; typed++) {
      List<Issue> issues = Editor.issuesOf(Editor.open(whole.substring(0, typed)));
      assertTrue(issues.stream().anyMatch(issue -> issue.getSeverity() == Severity.ERROR));
      for (Issue issue : issues) {
        assertNotEquals(Code.CHECK_FAILED, Code.withId(issue.getCode()));
        assertFalse(issue.getMessage().contains("Exception"), issue.getMessage());
      }
    }
  }

  @Test
  void aFragmentSurvivesAnEditBeforeItsElement() {
    XtextResource resource = Editor.open("net N { place A  transition t: A -> { } }");
    Net before = (Net) resource.getContents().get(0);
    String fragment = resource.getURIFragment(before.getTransitions().get(0).getInputs().get(0));

    resource.update("net N { ".length(), 0, "place B  transition s: B -> { } ");

    assertEquals("t/@inputs.0", fragment);
    assertEquals("A", ((Arc) resource.getEObject(fragment)).getPlace().getName());
  }

  @Test
  void aModelWithoutTextIsWrittenAsTextThatReadsBack() throws IOException {
    Specification model = EcoreUtil.copy(Source.read(Editor.EVERYTHING).model());
    XtextResource resource = Editor.empty();
    resource.getContents().add(model);
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    resource.save(saved, Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));

    assertTrue(EcoreUtil.equals(model, Source.read(saved.toByteArray()).model()), saved::toString);
  }

  @Test
  void aModelSavedAsXmiReadsBack() throws IOException {
    Specification model = EcoreUtil.copy(Source.read(Editor.EVERYTHING).model());
    XmiResource resource = new XmiResource(URI.createURI("model.xmi"));
    resource.getContents().add(model);
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    resource.save(saved, null);

    assertTrue(EcoreUtil.equals(model, Source.read(saved.toByteArray()).model()), saved::toString);
  }

  @Test
  void everyKeywordIsAName() {
    Set<String> keywords =
        GrammarUtil.getAllKeywords(
            Editor.empty().getResourceServiceProvider().get(IGrammarAccess.class).getGrammar());
    List<String> words = keywords.stream().filter(word -> word.matches("[a-z]+")).toList();
    assertTrue(words.contains("delay"));
    for (String word : words) {
      String text =
          "net $ { place $ transition t: $ + ($) * $ -> $ { when $ inhibit $ update $ = $ } }";
      Net net = (Net) Source.read(text.replace("$", word)).model();
      Reference guard = assertInstanceOf(Reference.class, net.getTransitions().get(0).getGuard());
      assertEquals(word, guard.getTarget().getName());
    }
  }
}
