package org.sojourn.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.report.Results.series;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.Details;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Listing;
import org.sojourn.analysis.Listing.Column;
import org.sojourn.analysis.Result;

/** Results with listings, facts and infinite values, in each format. */
class ListingsTest {
  private static final Result GRAPH = graph("=\"a\\N\" &lt;\nb");
  private static final Result BOUNDS =
      Results.detailed(
          new Details(
              Map.of(),
              List.of(
                  new Listing(
                      "worst run",
                      List.of(new Column("time", true), new Column("fired", false)),
                      List.of(List.of("0.5", "7"), List.of("inf", "inf"))))),
          series("best", 0, 2),
          series("worst", 0, Double.POSITIVE_INFINITY));

  @Test
  void textOfAGraphHasNoTableOfMeasures() {
    assertEquals(
        """
        Classes:
        id  marking
         0  ="a\\N" &lt; b
        10

        Edges:
        from  to  fired
        0     10  t

        Engine: fake
        Solved in 0.25 s; classes 2
        Bounded regeneration: no
        """,
        TextReport.of(GRAPH));
  }

  @Test
  void csvIsOneTable() {
    assertEquals(
        """
        measure,value,error,listing,time,fired
        best,2.0,0.0,,,
        worst,inf,0.0,,,
        ,,,worst run,0.5,7
        ,,,worst run,inf,inf
        """,
        CsvReport.of(BOUNDS));
    assertEquals(
        """
        listing,id,marking,from,to,fired,statistic,value
        classes,0,"'=""a\\N"" &lt;
        b",,,,,
        classes,10,,,,,,
        edges,,,0,10,t,,
        statistics,,,,,,classes,2
        statistics,,,,,,boundedRegeneration,false
        """,
        CsvReport.of(GRAPH));
  }

  @Test
  void jsonKeepsTextsNumbersAndFactsApart() {
    assertEquals(
        """
        {"engine": "fake", "reason": "", "guarantee": "bound", "seconds": 0.25, "measures": \
        [{"name": "best", "value": 2.0, "error": 0.0}, \
        {"name": "worst", "value": "Infinity", "error": 0.0}], \
        "statistics": {"classes": 2}, "warnings": [], "listings": {"worst run": \
        [{"time": 0.5, "fired": "7"}, {"time": "Infinity", "fired": "inf"}]}}
        """,
        JsonReport.of(BOUNDS));
    assertTrue(JsonReport.of(GRAPH).contains("{\"classes\": 2, \"boundedRegeneration\": false}"));
  }

  @Test
  void dotKeepsNamesAsText() {
    assertEquals(
        """
        digraph classes {
          graph [labelloc=t, label="a\\\\"];
          node [shape=box, style=rounded];
          0 [label="0\\n=\\"a\\\\N\\" &amp;lt; b"];
          10 [label="10"];
          0 -> 10 [label="t"];
        }
        """,
        DotReport.of(GRAPH, "a\\"));
  }

  @Test
  void dotBreaksLongLabelsAndLosesNothing() {
    String dot = DotReport.of(graph("a".repeat(40) + " " + "b".repeat(70)), "");
    String lines = String.join("\\n", "a".repeat(40), "b".repeat(60), "b".repeat(10));
    assertTrue(dot.contains(lines + '"'), dot);
  }

  @Test
  void onlyAnExactInfinityReadsAsOne() {
    assertEquals(List.of("worst", "inf", "0"), Table.rounded(BOUNDS).row(1));
    assertEquals("unknown", Rounded.of(new Estimate(Double.POSITIVE_INFINITY, 1)).value());
  }

  @Test
  void aTinyProbabilityKeepsItsDigits() {
    assertEquals("1.234568e-200", Rounded.of(new Estimate(1.2345678e-200, 2e-206)).value());
  }

  @Test
  void anInfiniteValueIsPlottedAsItsLabel() {
    String svg = new String(new Plot(BOUNDS, "", "time").svg(), UTF_8);
    assertTrue(svg.contains("worst = inf"), svg);
    assertFalse(svg.contains("NaN") || svg.contains("∞"), svg);
  }

  private static Result graph(String marking) {
    Listing classes =
        new Listing(
            "classes",
            List.of(new Column("id", true), new Column("marking", false)),
            List.of(List.of("0", marking), List.of("10", "")));
    Listing edges =
        new Listing(
            "edges",
            List.of(new Column("from", true), new Column("to", true), new Column("fired", false)),
            List.of(List.of("0", "10", "t")));
    return Results.detailed(
        new Details(Map.of("boundedRegeneration", false), List.of(classes, edges)));
  }
}
