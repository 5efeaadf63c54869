package hashlab.grader.intake;

import static java.util.Objects.requireNonNullElse;

import hashlab.files.BadInput;
import hashlab.files.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sorts the files of a download by student. */
final class Students {
  /** A file, or a folder's content, with what its name says. */
  private record Part(String name, String id, String upload, boolean late, Item item) {}

  private Students() {}

  static List<Submission> of(List<Item> items) {
    Platform system = Platform.of(items);
    Map<String, List<Part>> byId = new HashMap<>();
    Map<String, List<Item>> others = new TreeMap<>();
    String assignment = system == Platform.BLACKBOARD ? commonStart(items) : "";
    Map<String, CanvasName> canvas =
        system == Platform.CANVAS
            ? CanvasName.of(items.stream().map(Item::top).toList())
            : Map.of();
    for (Item item : items) {
      Matcher name = system.shape.matcher(item.top());
      if (name.matches()) {
        CanvasName parsed = canvas.get(item.top());
        Part part =
            parsed == null
                ? part(system, name, item, assignment)
                : new Part(
                    parsed.student(),
                    parsed.id(),
                    String.format("%19d", parsed.attachment()),
                    parsed.late(),
                    item.at(parsed.file()));
        byId.computeIfAbsent(part.id, unused -> new ArrayList<>()).add(part);
      } else {
        others
            .computeIfAbsent(item.top(), unused -> new ArrayList<>())
            .add(item.path().contains("/") ? item.belowTop() : item);
      }
    }
    List<Submission> submissions =
        new ArrayList<>(byId.values().stream().map(parts -> submission(system, parts)).toList());
    Map<String, Long> namesakes =
        others.keySet().stream()
            .collect(Collectors.groupingBy(Students::stem, Collectors.counting()));
    others.forEach(
        (top, files) ->
            submissions.add(
                new Submission(
                    namesakes.getOrDefault(stem(top), 0L) > 1 ? top : stem(top),
                    Platform.NONE,
                    "",
                    List.of(files),
                    system == Platform.NONE
                        ? List.of()
                        : List.of("not named like the rest of the download"))));
    submissions.sort(
        Comparator.comparing(
            Submission::student,
            String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder())));
    return submissions;
  }

  static String stem(String name) {
    return name.replaceFirst("(?i)(?<=.)\\.(zip|ipynb|java|pdf)$", "");
  }

  private static Part part(Platform system, Matcher name, Item item, String assignment) {
    Item file =
        item.path().contains("/")
            ? item.belowTop()
            : item.at(requireNonNullElse(name.group("file"), ""));
    if (system == Platform.MOODLE) {
      return new Part(name.group("name"), name.group("id"), "", false, file);
    }
    String user = name.group("name").substring(assignment.length());
    return new Part(
        "", user, name.group("upload"), false, name.group("file") == null ? item.at("") : file);
  }

  /**
   * Canvas numbers each file, not each attempt. So only a file of the same name replaces another.
   */
  private static List<List<Item>> byRepeats(Collection<List<Item>> attachments) {
    List<Item> files = new ArrayList<>(attachments.stream().flatMap(List::stream).toList());
    Collections.reverse(files);
    Map<String, Integer> later = new HashMap<>();
    Map<Integer, List<Item>> uploads = new TreeMap<>(Comparator.reverseOrder());
    for (Item file : files) {
      uploads
          .computeIfAbsent(
              later.merge(CanvasName.original(file.path()), 1, Integer::sum),
              age -> new ArrayList<>())
          .add(file);
    }
    return List.copyOf(uploads.values());
  }

  /** Blackboard puts the assignment's title before every user name, and both may hold "_". */
  private static String commonStart(List<Item> items) {
    String common =
        items.stream()
            .map(item -> Platform.BLACKBOARD.shape.matcher(item.top()))
            .filter(Matcher::matches)
            .map(name -> name.group("name"))
            .reduce(
                (a, b) -> {
                  int differ = Arrays.mismatch(a.toCharArray(), b.toCharArray());
                  return differ < 0 ? a : a.substring(0, differ);
                })
            .orElse("");
    return common.substring(0, common.lastIndexOf('_') + 1);
  }

  private static Submission submission(Platform system, List<Part> parts) {
    TreeMap<String, List<Item>> uploads =
        parts.stream()
            .collect(
                Collectors.groupingBy(
                    Part::upload,
                    TreeMap::new,
                    Collectors.mapping(Part::item, Collectors.toList())));
    List<String> notes =
        new ArrayList<>(parts.stream().anyMatch(Part::late) ? List.of("late") : List.of());
    String id = parts.get(0).id;
    String name = parts.get(0).name;
    if (system == Platform.BLACKBOARD) {
      if (uploads.size() > 1) {
        notes.add("the last of " + uploads.size() + " attempts counts");
      }
      uploads.headMap(uploads.lastKey()).clear();
      Matcher record =
          Pattern.compile("(?m)^[^:\\n]+: (.+) \\(([^()\\n]+)\\)\\s*$")
              .matcher(attemptRecord(uploads.lastEntry().getValue()));
      if (record.lookingAt() && record.group(2).endsWith(id)) {
        name = record.group(1);
        id = record.group(2);
      }
    }
    return new Submission(
        name.isEmpty() ? id : name + " (" + id + ")",
        system,
        id,
        system == Platform.CANVAS ? byRepeats(uploads.values()) : List.copyOf(uploads.values()),
        notes);
  }

  /** Blackboard's record of an attempt starts with "Name: Full Name (username)". */
  private static String attemptRecord(List<Item> attempt) {
    for (Item item : attempt) {
      if (item.path().isEmpty()) {
        try (InputStream in = item.content().open()) {
          return Text.decode(in.readNBytes(1 << 16), "the record").content();
        } catch (IOException | BadInput unreadable) {
          return "";
        }
      }
    }
    return "";
  }
}
