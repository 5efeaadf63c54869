package hashlab.cli;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Collectors;

/** Reads and writes JSON, laid out as Jupyter lays it out so that diffs stay small. */
final class Json {
  static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  static String text(Object value) throws IOException {
    DefaultIndenter indent = new DefaultIndenter(" ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    return MAPPER
            .writer(
                new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indent)
                    .withArrayIndenter(indent))
            .writeValueAsString(value)
        + "\n";
  }

  static void write(Path file, Object value) throws IOException {
    Files.createDirectories(file.getParent());
    Path partial =
        Files.writeString(file.resolveSibling(file.getFileName() + ".partial"), text(value));
    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Jupyter stores a text as a string or as a list of lines. */
  static String joined(JsonNode text) {
    return text.isArray()
        ? text.valueStream().map(JsonNode::asText).collect(Collectors.joining())
        : text.asText();
  }
}
