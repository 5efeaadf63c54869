package hashlab.bench;

import hashlab.files.WholeFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bench/run}. Prints what it measures, and writes the ratios as CSV. */
@Command(
    name = "bench/run",
    description = "Measure Hashlab beside its peers. A ratio above 1 is a win.")
public final class Main implements Callable<Integer> {
  private static final int MILLION = 1_000_000;

  private record Race(String name, Structure ours, Structure peer) {}

  private static final List<Race> RACES =
      List.of(
          new Race("probing-vs-fastutil", Structure.PROBING_MULTIPLY_SHIFT, Structure.FASTUTIL),
          new Race("probing-vs-jdk", Structure.PROBING_TABULATION, Structure.JDK),
          new Race("chaining-vs-jdk", Structure.CHAINING, Structure.JDK),
          new Race("fks-vs-jdk", Structure.FKS, Structure.JDK),
          new Race("pilots-lookup-vs-gov", Structure.PILOTS, Structure.GOV));

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The CSV to write.")
  Path out = Path.of("");

  @Option(names = "--all", description = "Also other sizes and queries, space and scaling.")
  boolean all;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Only the rows whose whole name matches.")
  Pattern only = Pattern.compile(".*");

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Fresh JVMs for each side. Default: 3.")
  int rounds = 3;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final StringBuilder csv = new StringBuilder("benchmark,ratio\n");

  private Main() {}

  /** Runs the command. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new Main()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (rounds < 1) {
      System.err.println("--rounds must be at least 1.");
      return 2;
    }
    WholeFile.write(out, csv.toString());
    lookUps("", LookUps.Setting.HITS, MILLION);
    race(
        "pilots-build-vs-gov",
        () -> Jmh.build(Structure.PILOTS, MILLION),
        () -> Jmh.build(Structure.GOV, MILLION));
    race("trials-vs-loop", () -> Jmh.trials("lab"), () -> Jmh.trials("loop"));
    if (wanted("grade-vs-maven")) {
      Grading grading = new Grading();
      report("grade-vs-maven", grading.grade(100, "*.java").seconds() / 100, grading.maven(), "s");
    }
    if (all) {
      lookUps("/values", LookUps.Setting.VALUES, MILLION);
      lookUps("/1e3", LookUps.Setting.HITS, 1000);
      lookUps("/1e7", LookUps.Setting.HITS, 10 * MILLION);
      lookUps("/misses", LookUps.Setting.MISSES, MILLION);
      lookUps("/consecutive", LookUps.Setting.CONSECUTIVE, MILLION);
      lookUps("/mixed", LookUps.Setting.MIXED, MILLION);
      for (Race race : RACES.subList(0, 3)) {
        race(
            race.name + "/inserts",
            () -> Jmh.build(race.ours, MILLION),
            () -> Jmh.build(race.peer, MILLION));
      }
      scaling();
    }
    return 0;
  }

  private boolean wanted(String row) {
    return only.matcher(row).matches();
  }

  private void lookUps(String suffix, LookUps.Setting setting, int n) throws IOException {
    for (Race race : RACES) {
      race(
          race.name + suffix,
          () -> Jmh.lookUp(race.ours, setting, n),
          () -> Jmh.lookUp(race.peer, setting, n));
    }
  }

  /** The two sides take turns, so that a slow minute of the machine hits both. */
  private void race(String row, DoubleSupplier ours, DoubleSupplier peer) throws IOException {
    if (wanted(row)) {
      double[][] times = new double[2][rounds];
      for (int i = 0; i < rounds; i++) {
        times[0][i] = ours.getAsDouble();
        times[1][i] = peer.getAsDouble();
      }
      Arrays.stream(times).forEach(Arrays::sort);
      report(
          row,
          times[0][rounds / 2],
          times[1][rounds / 2],
          String.format(
              Locale.ROOT,
              "ns (ranges %.1f-%.1f, %.1f-%.1f)",
              times[0][0],
              times[0][rounds - 1],
              times[1][0],
              times[1][rounds - 1]));
    }
  }

  private void report(String row, double ours, double peer, String unit) throws IOException {
    System.out.printf(
        Locale.ROOT, "%-34s %5.2f   ours %.2f, peer %.2f %s%n", row, peer / ours, ours, peer, unit);
    WholeFile.write(
        out, csv.append(String.format(Locale.ROOT, "%s,%.3f\n", row, peer / ours)).toString());
  }

  private void scaling() throws IOException, InterruptedException {
    for (Structure structure : Structure.values()) {
      String row = "scaling/" + structure.name().toLowerCase(Locale.ROOT);
      for (int n : wanted(row) ? List.of(MILLION, 10 * MILLION) : List.<Integer>of()) {
        BuildCost cost = BuildCost.of(structure, n);
        System.out.printf(
            Locale.ROOT,
            "%-34s n = %,d: %.0f ns to build and %.3f bytes, a key%n",
            row,
            n,
            cost.nanos(),
            cost.bytes());
      }
    }
    for (int students : wanted("scaling/grade") ? List.of(100, 1000) : List.<Integer>of()) {
      Grading.Cost cost =
          new Grading().grade(students, "{ModularInverse,MyChainedTable,MyFks}.java");
      System.out.printf(
          Locale.ROOT,
          "%-34s %d students, three answers each: %.0f s, %.0f MB%n",
          "scaling/grade",
          students,
          cost.seconds(),
          cost.megabytes());
    }
  }
}
