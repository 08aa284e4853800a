package org.sojourn.language.reading;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.SourceException;

/**
 * Turns bytes into text by what the file itself marks, and never guesses a code page. Bytes that
 * are not UTF-8 become U+FFFD, which the lexer accepts in comments alone.
 */
final class Decoder {
  private static final int LONGEST_XML_DECLARATION = 200;
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([^\"'>]*)[\"']");

  private Decoder() {}

  static String decode(byte[] bytes) {
    Charset wide = wideEncodingOf(bytes);
    if (wide != null) {
      return new String(bytes, wide);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    Matcher declared =
        DECLARED_ENCODING.matcher(text).region(0, Math.min(text.length(), LONGEST_XML_DECLARATION));
    if (!declared.lookingAt()) {
      return text;
    }
    Charset charset = named(declared.group(1));
    String asDeclared = new String(bytes, charset);
    // A declaration of UTF-16 that could be read byte by byte is left over from an earlier save.
    return asDeclared.startsWith(declared.group()) ? asDeclared : text;
  }

  /** A model starts with an ASCII character, whose zero bytes tell as much as a byte-order mark. */
  private static @Nullable Charset wideEncodingOf(byte[] bytes) {
    int head = ByteBuffer.wrap(Arrays.copyOf(bytes, Integer.BYTES)).getInt();
    if (bytes.length >= Integer.BYTES && startsText(head)) {
      return Charset.forName("UTF-32BE");
    }
    if (bytes.length >= Integer.BYTES && startsText(Integer.reverseBytes(head))) {
      return Charset.forName("UTF-32LE");
    }
    char unit = (char) (head >>> Character.SIZE);
    if (bytes.length >= Character.BYTES && startsText(unit)) {
      return StandardCharsets.UTF_16BE;
    }
    return bytes.length >= Character.BYTES && startsText(Character.reverseBytes(unit))
        ? StandardCharsets.UTF_16LE
        : null;
  }

  private static boolean startsText(int character) {
    return character == 0xFEFF || (character >= '\t' && character < 0x7F);
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new SourceException(
          Code.UNKNOWN_ENCODING, 1, 1, "unknown encoding '" + name + "'; save the file as UTF-8");
    }
  }
}
