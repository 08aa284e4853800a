package org.sojourn.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.report.Results.series;

import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.Result;

class ReportsTest {
  private static final Result STEADY =
      Results.steady(series("waiting", 3e-4, 16.8410044), series("denial", 2e-7, 0.939782375));
  private static final Result TRANSIENT =
      Results.at(
          List.of(new BigDecimal("0.50"), new BigDecimal("1e2")), series("up", 1e-3, 1, 0.12345));

  @Test
  void textAlignsTheDecimalPoints() {
    assertEquals(
        """
        measure  value       error
        waiting  16.8410     3.1e-4
        denial    0.9397824  2.3e-7

        Engine: fake, because it is the only one
        Errors: proven bounds
        Solved in 0.25 s; markings 5
        """,
        TextReport.of(STEADY));
  }

  @Test
  void textHasARowForEachTime() {
    assertEquals(
        List.of("time   up     error", "  0.5  1.000  1.1e-3", "100    0.123  1.5e-3"),
        TextReport.of(TRANSIENT).lines().limit(3).toList());
  }

  @Test
  void textKeepsANameOnItsRow() {
    Result result = Results.steady(series("a\n\033b", 0, 1));
    assertEquals("a  b     1      0", TextReport.of(result).lines().toList().get(1));
  }

  @Test
  void csvKeepsEveryDigit() {
    assertEquals(
        "measure,value,error\nwaiting,16.8410044,3.0E-4\ndenial,0.939782375,2.0E-7\n",
        CsvReport.of(STEADY));
    assertEquals("time,up,up error\n0.5,1.0,0.001\n100,0.12345,0.001\n", CsvReport.of(TRANSIENT));
  }

  @Test
  void csvKeepsNamesAsTextAndNumbersAsNumbers() {
    Result result = Results.steady(series("=1+1", 0, -2), series("max(a, \"b\")", 0, 1));
    assertEquals(
        "measure,value,error\n'=1+1,-2.0,0.0\n\"max(a, \"\"b\"\")\",1.0,0.0\n",
        CsvReport.of(result));
    assertEquals(
        "time,'-a,'-a error\n1,2.0,0.0\n",
        CsvReport.of(Results.at(List.of(BigDecimal.ONE), series("-a", 0, 2))));
  }

  @Test
  void jsonOfASteadyStateHasNumbers() {
    assertEquals(
        """
        {"engine": "fake", "reason": "it is the only one", "guarantee": "bound", "seconds": 0.25, \
        "measures": [{"name": "a < \\"ü\\"", "value": 0.5, "error": 1.0E-9}], \
        "statistics": {"markings": 5}, "warnings": ["mind the gap"]}
        """,
        JsonReport.of(Results.steady(series("a < \"ü\"", 1e-9, 0.5))));
  }

  @Test
  void jsonOfATransientHasListsEvenForOneTime() {
    var json =
        JsonParser.parseString(
                JsonReport.of(Results.at(List.of(new BigDecimal("0.30")), series("up", 0.5, 1))))
            .getAsJsonObject();
    assertEquals("[0.3]", json.get("times").toString());
    assertEquals(
        "[{\"name\":\"up\",\"value\":[1.0],\"error\":[0.5]}]", json.get("measures").toString());
  }
}
