package hashlab.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hashlab.files.WholeFile;
import java.io.IOException;
import java.nio.file.Path;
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
    WholeFile.write(file, text(value));
  }

  /** Jupyter stores a text as a string or as a list of lines. */
  static String joined(JsonNode text) {
    return text.isArray()
        ? text.valueStream().map(JsonNode::asText).collect(Collectors.joining())
        : text.asText();
  }

  /** Reads a notebook, or says why it is none. */
  static ObjectNode notebook(Path file) throws IOException {
    try {
      JsonNode json = MAPPER.readTree(file.toFile());
      if (json.path("cells").isArray()) {
        return (ObjectNode) json;
      }
      throw new Refusal(file + " is not a notebook: it has no cells.");
    } catch (JsonProcessingException e) {
      throw new Refusal(file + " is not a notebook, or is damaged: " + e.getOriginalMessage());
    }
  }
}
