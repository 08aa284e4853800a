package org.sojourn.language.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.Limits;
import org.sojourn.model.finding.SourceException;
import org.sojourn.model.finding.SourceFinding;
import org.sojourn.model.net.Net;

class SourceTest {
  private static final String TEXT = "// Größe\nnet N {\n  place Café = 1 // last\n  place B\n}\n";

  private static SourceFinding refusal(Executable reading) {
    return assertThrows(SourceException.class, reading).findings().get(0);
  }

  private static void assertReadsLikeTheCleanText(byte[] bytes) {
    Source source = Source.read(bytes);
    assertTrue(EcoreUtil.equals(Source.read(TEXT).model(), source.model()));
    assertEquals(new Spot(4, 9), source.placeOf(((Net) source.model()).getPlaces().get(1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutAByteOrderMark(String encoding) {
    assertReadsLikeTheCleanText(TEXT.getBytes(Charset.forName(encoding)));
    assertReadsLikeTheCleanText(("\uFEFF" + TEXT).getBytes(Charset.forName(encoding)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\u0085", "\u2028"})
  void everyLineEndClosesACommentAndCountsOnce(String lineEnd) {
    assertReadsLikeTheCleanText(TEXT.replace("\n", lineEnd).getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void decomposedAccentsSpellTheSameName() {
    String decomposed = Normalizer.normalize(TEXT, Normalizer.Form.NFD);
    assertReadsLikeTheCleanText(decomposed.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void aCodePageMattersOnlyOutsideComments() {
    byte[] inComment = TEXT.replace("Café", "Cafe").getBytes(StandardCharsets.ISO_8859_1);
    assertEquals("N", Source.read(inComment).model().getName());

    SourceFinding inName = refusal(() -> Source.read(TEXT.getBytes(StandardCharsets.ISO_8859_1)));
    assertEquals(
        List.of(Code.UNKNOWN_ENCODING, 3, 12),
        List.of(inName.code(), inName.line(), inName.column()));
  }

  @Test
  void xmiIsReadInTheEncodingThatItDeclares() {
    String xmi =
        "<?xml version='1.0' encoding='ISO-8859-1'?><net:Net xmlns:net='urn:sojourn:net:1' name='é'/>";
    assertEquals("é", Source.read(xmi.getBytes(StandardCharsets.ISO_8859_1)).model().getName());
    assertEquals("é", Source.read(xmi.getBytes(StandardCharsets.UTF_16)).model().getName());
    assertEquals(
        "é", Source.read(("\uFEFF" + xmi).getBytes(StandardCharsets.UTF_8)).model().getName());
  }

  @Test
  void theContentDecidesTheFormatAndNotTheName(@TempDir Path folder) throws IOException {
    assertEquals(
        "N", Source.read(Files.writeString(folder.resolve("A B.SJN"), TEXT)).model().getName());
    assertEquals(
        "N", Source.read(Files.writeString(folder.resolve("a.xmi"), TEXT)).model().getName());
  }

  @Test
  void refusesWhatIsNoModelFile(@TempDir Path folder) {
    assertEquals(Code.UNREADABLE_FILE, refusal(() -> Source.read(folder)).code());
    assertEquals(
        "there is no such file", refusal(() -> Source.read(folder.resolve("a"))).message());
    assertEquals(Code.EMPTY_FILE, refusal(() -> Source.read(new byte[0])).code());
    assertEquals(Code.EMPTY_FILE, refusal(() -> Source.read("\uFEFF \r\n")).code());
    byte[] zipHeader = {'P', 'K', 3, 4, 20, 0, 0, 0};
    assertEquals(Code.BINARY_FILE, refusal(() -> Source.read(zipHeader)).code());
    byte[] withoutZeros = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n', 1, 2, 3};
    assertEquals(Code.BINARY_FILE, refusal(() -> Source.read(withoutZeros)).code());
    assertTrue(refusal(() -> Source.read("net N {\n\0}")).message().contains("line 2"));
    byte[] huge = new byte[Limits.FILE_BYTES + 1];
    assertEquals(Code.LIMIT_EXCEEDED, refusal(() -> Source.read(huge)).code());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "!", "1^", "(1)^-", "abs(", "min(1, "})
  void refusesDeepNesting(String level) {
    String text = "net N { const a = " + level.repeat(50_000) + "1 }";
    assertEquals(Code.LIMIT_EXCEEDED, refusal(() -> Source.read(text)).code());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(,)", "(1 1) + (])", "- ; ", "min(1, :) ", "(1 + ) - ", "-1 at -"})
  void errorRecoveryCannotNestWithoutEnd(String slip) {
    String text = "net N { const a = " + slip.repeat(10_000) + "1 }";
    assertEquals(Code.SYNTAX, refusal(() -> Source.read(text)).code());
  }

  @Test
  void aLongExpressionIsNotADeepOne() {
    String text = "net N { const a = " + "-(1)^2 * -1 + ".repeat(2_000) + "1 }";
    assertEquals(1, Source.read(text).model().getConstants().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          net N { plce A }                            |  9 | did you mean 'place'?
          net N { place A                             | 16 | but found the end of the text
          net N { place A, }                          | 18 | expected a name, but found '}'
          net N { place A = }                         | 19 | expected an expression
          net N { place A; }                          | 16 | need no separator
          net N { place 'A }                          | 15 | not closed
          net N { /* place A }                        |  9 | never closed
          net N { const a = 1e }                      | 19 | '1e' is not a number
          net N { const a = 2 − 1 }                   | 21 | U+2212 (minus sign)
          net N { } net M { }                         | 11 | expected the end of the text
          gsmp G { }                                  |  1 | no 'gsmp'
          net N { transition t -> { } }               | 22 | expected ':'
          net N { transition t: -> { wen 1 } }        | 28 | did you mean 'when'?
          net N { transition t: -> { delay erlng } }  | 34 | did you mean 'erlang'?
          net N { transition t: -> { when a = 1 } }   | 35 | '=='
          net N { transition t: -> { when 1 when 2 }} | 40 | 'when' is given twice
          net N { place Busy transition t: Bussy->{}} | 34 | place 'Bussy'; did you mean 'Busy'?
          net N { place A transition t: ->{reset A} } | 40 | the place 'A' is not a transition
          net N { reward r = x }                      | 20 | unknown name 'x'
          """)
  void saysWhereAndWhy(String text, int column, String cause) {
    SourceFinding finding = refusal(() -> Source.read(text));
    assertTrue(finding.message().contains(cause), finding.message());
    assertEquals(new Spot(1, column), new Spot(finding.line(), finding.column()));
  }
}
