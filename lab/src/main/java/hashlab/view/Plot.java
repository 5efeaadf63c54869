package hashlab.view;

import hashlab.lab.Check;
import hashlab.lab.Interval;
import hashlab.lab.Numbers;
import hashlab.lab.Outcomes;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** An XChart plot of measured points with their intervals, predicted curves, and marked values. */
public final class Plot implements Picture {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 400;
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.TRIANGLE_DOWN);
  private static final List<float[]> DASHES =
      List.of(
          new float[] {7, 4}, new float[] {2, 3}, new float[] {10, 3, 2, 3}, new float[] {14, 4});

  private record Point(double x, double y, Interval interval) {}

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final Map<String, List<Point>> series = new LinkedHashMap<>();
  private final Map<String, DoubleUnaryOperator> curves = new LinkedHashMap<>();
  private final Map<String, List<Point>> bounds = new LinkedHashMap<>();
  private final Map<String, Double> marks = new LinkedHashMap<>();
  private boolean asBars;
  private boolean logX;
  private boolean logY;

  /** Makes an empty plot. */
  public Plot(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Adds an exactly known point to the named series. */
  public Plot point(String name, double x, double y) {
    return point(name, x, y, new Interval(y, y));
  }

  /** Adds a point with an error bar. */
  public Plot point(String name, double x, double y, Interval interval) {
    series.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Point(x, y, interval));
    return this;
  }

  /** Adds the mean of some outcomes, with its interval. */
  public Plot point(String name, double x, Outcomes outcomes) {
    return point(name, x, outcomes.mean(), outcomes.meanInterval());
  }

  /** Adds each check at its {@code at(…)}, in the series of its {@code on(…)}, and the bounds. */
  public Plot checks(List<Check> checks) {
    Map<String, List<Point>> byLabel = new LinkedHashMap<>();
    for (Check check : checks) {
      add(check, 1);
      byLabel
          .computeIfAbsent(check.label(), unused -> new ArrayList<>())
          .add(new Point(check.position(), check.bound(), new Interval(0, 0)));
    }
    boolean shared = new HashSet<>(byLabel.values()).size() == 1;
    byLabel.forEach(
        (label, points) -> bounds.put(shared ? "claimed" : "claimed: " + label, points));
    return this;
  }

  /** Adds the checks as multiples of their bounds, so that the bound is the line at 1. */
  public Plot checksOverBound(List<Check> checks) {
    checks.forEach(check -> add(check, check.bound()));
    return curve("claimed bound", x -> 1);
  }

  private void add(Check check, double unit) {
    if (Double.isNaN(check.position())) {
      throw new IllegalArgumentException("to plot a check, give it an x: claim(…).at(\"n\", n)");
    }
    point(
        check.label(),
        check.position(),
        check.estimate() / unit,
        new Interval(check.interval().low() / unit, check.interval().high() / unit));
  }

  /** Adds a dashed curve across the plot. */
  public Plot curve(String name, DoubleUnaryOperator y) {
    curves.put(name, y);
    return this;
  }

  /** Adds a vertical line. */
  public Plot mark(double x, String name) {
    marks.put(name, x);
    return this;
  }

  /** Makes the x axis logarithmic. */
  public Plot logX() {
    logX = true;
    return this;
  }

  /** Makes the y axis logarithmic. Points at 0 are left out. */
  public Plot logY() {
    logY = true;
    return this;
  }

  /** Adds a bar of a histogram: a filled outline, since XChart's bars have no numeric x axis. */
  void bar(String name, double from, double to, double height) {
    asBars = true;
    point(name, from, 0).point(name, from, height).point(name, to, height).point(name, to, 0);
  }

  @Override
  public BufferedImage image() {
    List<Point> all = series.values().stream().flatMap(List::stream).filter(this::visible).toList();
    if (all.isEmpty()) {
      throw new IllegalStateException("the plot \"" + title + "\" has no points to show");
    }
    DoubleSummaryStatistics xs = all.stream().mapToDouble(Point::x).summaryStatistics();
    marks.values().forEach(xs::accept);
    DoubleSummaryStatistics ys = all.stream().mapToDouble(Point::y).summaryStatistics();
    double floor =
        logY ? ys.getMin() / (asBars ? 2 : 1) : Math.min(ys.getMin(), asBars ? 0 : ys.getMin());
    XYChart chart = emptyChart();
    chart
        .getStyler()
        .setXAxisLogarithmicDecadeOnly(
            Math.floor(Math.log10(xs.getMax())) > Math.ceil(Math.log10(xs.getMin())));
    int index = 0;
    for (var entry : series.entrySet()) {
      drawSeries(chart, entry.getKey(), entry.getValue(), index++, xs, floor);
    }
    index = 0;
    for (var entry : bounds.entrySet()) {
      dash(line(chart, entry.getKey(), entry.getValue()), index++);
    }
    for (var entry : curves.entrySet()) {
      dash(
          line(
              chart,
              entry.getKey(),
              // XChart starts the dashes anew in each segment, so segments must not be short.
              IntStream.rangeClosed(0, 24)
                  .mapToDouble(i -> along(xs, i / 24.0))
                  .mapToObj(x -> at(x, entry.getValue().applyAsDouble(x)))
                  .toList()),
          index++);
    }
    for (var entry : marks.entrySet()) {
      dash(
          line(
              chart,
              entry.getKey(),
              List.of(at(entry.getValue(), floor), at(entry.getValue(), ys.getMax()))),
          index++);
    }
    // Given evenly spaced points, XChart labels those and not round numbers. One stray point stops
    // it.
    chart
        .addSeries(" ", new double[] {along(xs, 1 / Math.PI)}, new double[] {floor})
        .setMarker(SeriesMarkers.NONE)
        .setShowInLegend(false);
    return Palette.paint(WIDTH, HEIGHT, g -> chart.paint(g, WIDTH, HEIGHT));
  }

  private XYChart emptyChart() {
    XYChart chart =
        new XYChartBuilder()
            .width(WIDTH)
            .height(HEIGHT)
            .title(title)
            .xAxisTitle(xLabel)
            .yAxisTitle(yLabel)
            .build();
    XYStyler style = chart.getStyler();
    style
        .setChartBackgroundColor(Color.WHITE)
        .setChartTitleFont(Palette.TITLE)
        .setLegendFont(Palette.FONT.deriveFont(12f))
        .setLegendPosition(Styler.LegendPosition.OutsideE)
        .setLegendBorderColor(Color.WHITE)
        .setPlotBorderColor(Palette.GRID)
        .setMarkerSize(7);
    style
        .setAxisTitleFont(Palette.FONT)
        .setAxisTickLabelsFont(Palette.FONT.deriveFont(12f))
        .setPlotGridLinesColor(Palette.GRID)
        .setPlotGridLinesStroke(new BasicStroke(0.7f))
        .setXAxisLogarithmic(logX)
        .setYAxisLogarithmic(logY)
        .setLocale(Locale.ROOT);
    // Not a formatting function: given one, XChart labels a logarithmic axis as if it were linear.
    style.setDecimalPattern("0.########");
    return chart;
  }

  private static String inWords(double value) {
    return Numbers.format(Math.abs(value) < 1e-12 ? 0 : value);
  }

  private void drawSeries(
      XYChart chart,
      String name,
      List<Point> points,
      int index,
      DoubleSummaryStatistics xs,
      double floor) {
    Color color = Palette.SERIES.get(index % Palette.SERIES.size());
    if (asBars) {
      XYSeries bars =
          line(chart, name, points.stream().map(p -> at(p.x, Math.max(p.y, floor))).toList());
      bars.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea)
          .setFillColor(new Color(0x8FC1E3));
      bars.setLineColor(color).setLineStyle(new BasicStroke(0.8f));
      return;
    }
    // Series often coincide; a small sideways step keeps their error bars apart.
    boolean hasBars = points.stream().anyMatch(p -> p.interval.high() > p.interval.low());
    double step = hasBars ? 0.006 * (index - (series.size() - 1) / 2.0) : 0;
    List<Point> shifted =
        points.stream()
            .filter(this::visible)
            .sorted(Comparator.comparingDouble(Point::x))
            .map(
                p ->
                    new Point(
                        logX
                            ? p.x * along(xs, step) / xs.getMin()
                            : p.x + along(xs, step) - xs.getMin(),
                        p.y,
                        p.interval))
            .toList();
    if (shifted.isEmpty()) {
      return;
    }
    XYSeries line = line(chart, name, shifted);
    line.setMarker(shifted.size() > 40 ? SeriesMarkers.NONE : MARKERS.get(index % MARKERS.size()));
    line.setMarkerColor(color);
    line.setLineColor(color);
    for (Point p : shifted) {
      if (p.interval.high() > p.interval.low()) {
        // XChart's own error bars are symmetric, and these intervals are not.
        double low = logY && p.interval.low() <= 0 ? floor : p.interval.low();
        double high = Double.isInfinite(p.interval.high()) ? p.y : p.interval.high();
        line(chart, "interval " + chart.getSeriesMap().size(), List.of(at(p.x, low), at(p.x, high)))
            .setLineColor(color)
            .setLineWidth(1.3f)
            .setShowInLegend(false);
      }
    }
  }

  private XYSeries line(XYChart chart, String name, List<Point> points) {
    List<Point> shown = points.stream().filter(this::visible).toList();
    XYSeries line =
        chart.addSeries(
            name.isEmpty() ? "measured" : name,
            shown.stream().map(Point::x).toList(),
            shown.stream().map(Point::y).toList());
    line.setMarker(SeriesMarkers.NONE).setLineStyle(new BasicStroke(1.3f));
    return line;
  }

  private static void dash(XYSeries line, int index) {
    line.setLineColor(Palette.INK)
        .setLineStyle(
            new BasicStroke(
                1.3f,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                DASHES.get(index % DASHES.size()),
                0));
  }

  private double along(DoubleSummaryStatistics xs, double share) {
    return logX
        ? xs.getMin() * Math.pow(xs.getMax() / xs.getMin(), share)
        : xs.getMin() + share * (xs.getMax() - xs.getMin());
  }

  private boolean visible(Point p) {
    return Double.isFinite(p.y) && (!logX || p.x > 0) && (!logY || p.y > 0);
  }

  private static Point at(double x, double y) {
    return new Point(x, y, new Interval(y, y));
  }

  @Override
  public String description() {
    StringBuilder text = new StringBuilder(title + ". " + yLabel + " against " + xLabel + ".");
    series.forEach(
        (name, points) -> {
          Point first = points.get(0);
          Point last = points.get(points.size() - 1);
          text.append(
              asBars
                  ? " Values run from " + inWords(first.x) + " to " + inWords(last.x) + "."
                  : " "
                      + name
                      + ": from "
                      + inWords(first.y)
                      + " at "
                      + inWords(first.x)
                      + " to "
                      + inWords(last.y)
                      + " at "
                      + inWords(last.x)
                      + ".");
        });
    Stream.of(bounds, curves, marks)
        .flatMap(lines -> lines.keySet().stream())
        .forEach(name -> text.append(" Dashed: ").append(name).append('.'));
    return text.toString();
  }
}
