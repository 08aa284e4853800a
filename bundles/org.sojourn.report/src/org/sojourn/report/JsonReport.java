package org.sojourn.report;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Listing;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;

/** JSON objects, one to a line. Scripts rely on the keys: add to them, but never change one. */
public final class JsonReport {
  /** JSON has no such number. Java, JavaScript and Python all convert this text to it. */
  private static final String INFINITY = "Infinity";

  private JsonReport() {}

  /** Returns the answer to a query. */
  public static String of(Result result) {
    return object(
        json -> {
          json.name("engine").value(result.engine());
          json.name("reason").value(result.reason());
          json.name("guarantee").value(result.guarantee().name().toLowerCase(Locale.ROOT));
          json.name("seconds").value(result.seconds());
          if (!result.times().isEmpty()) {
            json.name("times").beginArray();
            for (BigDecimal time : result.times()) {
              json.jsonValue(Table.time(time));
            }
            json.endArray();
          }
          writeMeasures(json, result);
          writeFindings(json, result.statistics(), result.details().facts(), result.warnings());
          writeListings(json, result.details().listings());
        });
  }

  /** Returns what a check found in a valid model. */
  public static String ofCheck(String file, Map<String, Long> statistics, List<String> warnings) {
    return object(
        json -> writeFindings(json.name("file").value(file), statistics, Map.of(), warnings));
  }

  private static void writeMeasures(JsonWriter json, Result result) throws IOException {
    boolean lists = !result.times().isEmpty();
    json.name("measures").beginArray();
    for (Series series : result.measures()) {
      json.beginObject().name("name").value(series.name());
      writeNumbers(json.name("value"), series, Estimate::value, lists);
      writeNumbers(json.name("error"), series, Estimate::error, lists);
      json.endObject();
    }
    json.endArray();
  }

  private static void writeNumbers(
      JsonWriter json, Series series, ToDoubleFunction<Estimate> part, boolean list)
      throws IOException {
    if (list) {
      json.beginArray();
    }
    for (Estimate estimate : series.estimates()) {
      double number = part.applyAsDouble(estimate);
      if (Double.isFinite(number)) {
        json.value(number);
      } else {
        json.value(Numbers.isExactlyInfinite(estimate) ? INFINITY : null);
      }
    }
    if (list) {
      json.endArray();
    }
  }

  private static void writeFindings(
      JsonWriter json,
      Map<String, Long> statistics,
      Map<String, Boolean> facts,
      List<String> warnings)
      throws IOException {
    json.name("statistics").beginObject();
    for (Map.Entry<String, Long> count : statistics.entrySet()) {
      json.name(count.getKey()).value(count.getValue());
    }
    for (Map.Entry<String, Boolean> fact : facts.entrySet()) {
      json.name(fact.getKey()).value(fact.getValue());
    }
    json.endObject().name("warnings").beginArray();
    for (String warning : warnings) {
      json.value(warning);
    }
    json.endArray();
  }

  private static void writeListings(JsonWriter json, List<Listing> listings) throws IOException {
    if (listings.isEmpty()) {
      return;
    }
    json.name("listings").beginObject();
    for (Listing listing : listings) {
      json.name(listing.name()).beginArray();
      for (List<String> row : listing.rows()) {
        json.beginObject();
        for (int index = 0; index < row.size(); index++) {
          writeCell(json, listing.columns().get(index), row.get(index));
        }
        json.endObject();
      }
      json.endArray();
    }
    json.endObject();
  }

  private static void writeCell(JsonWriter json, Listing.Column column, String cell)
      throws IOException {
    json.name(column.name());
    if (!column.numeric()) {
      json.value(cell);
    } else if (cell.equals(Numbers.INFINITY)) {
      json.value(INFINITY);
    } else {
      json.value(new BigDecimal(cell));
    }
  }

  private interface Members {
    void writeTo(JsonWriter json) throws IOException;
  }

  private static String object(Members members) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true));
      members.writeTo(json.beginObject());
      json.endObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text + "\n";
  }
}
