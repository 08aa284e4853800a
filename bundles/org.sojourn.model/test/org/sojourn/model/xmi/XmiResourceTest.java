package org.sojourn.model.xmi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.SourceException;
import org.sojourn.model.finding.SourceFinding;
import org.sojourn.model.net.Net;

class XmiResourceTest {
  private static String document(String body) {
    return """
        <net:Net xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="N"
            xmlns:core="urn:sojourn:core:1" xmlns:net="urn:sojourn:net:1">
          <places name="A"/> <places name="B"/>
          %s
        </net:Net>
        """
        .formatted(body);
  }

  private static SourceFinding refusal(String xmi) {
    return assertThrows(SourceException.class, () -> XmiResource.read(xmi)).findings().get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"B", "#B", "//@places.1", "#//@places.1"})
  void readsReferencesByNameAndByPosition(String reference) {
    String body = "<transitions name='t'><inputs place='" + reference + "'/></transitions>";
    Net net = (Net) XmiResource.read(document(body)).getContents().get(0);
    assertSame(net.getPlaces().get(1), net.getTransitions().get(0).getInputs().get(0).getPlace());
  }

  @Test
  void readsManyReferencesThatPointAhead() {
    List<String> names = IntStream.range(0, 8).mapToObj(i -> "u" + i).toList();
    String body =
        "<transitions name='t' resets='%s'/>".formatted(String.join(" ", names))
            + names.stream()
                .map("<transitions name='%s'/>"::formatted)
                .collect(Collectors.joining());
    Net net = (Net) XmiResource.read(document(body)).getContents().get(0);
    assertEquals(net.getTransitions().subList(1, 9), net.getTransitions().get(0).getResets());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <transitions name='t'><inputs place='C'/></transitions>       | unknown name 'C'
          <transitions name='t'><inputs place='t'/></transitions>       | the transition 't' cannot
          <transitions name='t'><inputs place='A B'/></transitions>     | not a valid place
          <transitions name='t'><inputs place='//@x.9'/></transitions>  | unknown name
          <transitions name='t'><inputs place='b.xmi#A'/></transitions> | another file
          <transitions name='t' resets='t t t t t t t A'/>              | cannot be
          <transitions name='t' weight='2'/>                            | not a valid weight
          <transitions name='t'><delay/></transitions>                  | check xsi:type
          <places name='C' token='1'/>                                  | attribute 'token'
          <places name='C'>3</places>                                   | text stands
          <layout/><layout/>                                            | given twice
          <places name='C'></place>                                     | not well formed
          """)
  void saysWhereAndWhy(String body, String cause) {
    SourceFinding finding = refusal(document(body));
    assertTrue(finding.message().contains(cause), finding.message());
    assertEquals(4, finding.line());
  }

  @Test
  void refusesOtherXml() {
    assertTrue(refusal("<pnml xmlns='urn:other'/>").message().contains("not a Sojourn model"));
    assertTrue(
        refusal("<!DOCTYPE n [<!ENTITY a 'b'>]>" + document("")).message().contains("DOCTYPE"));
  }

  @Test
  void refusesDeepNesting() {
    String deep =
        "<places><tokens xsi:type='core:Not'>" + "<operand xsi:type='core:Not'>".repeat(9999);
    assertEquals(Code.LIMIT_EXCEEDED, refusal(document(deep)).code());
  }
}
