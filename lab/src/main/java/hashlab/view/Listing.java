package hashlab.view;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Methods of {@code lib}, cut from the sources that the jar was compiled from. */
public final class Listing implements Showable {
  private static final List<String> PACKAGES = List.of("family", "table", "perfect");

  private final String code;

  /**
   * Lists methods named like "Fks.hash" or "MultiplyShift.Member.hash"; of overloads, the longest.
   */
  public Listing(String... names) {
    code = Arrays.stream(names).map(Listing::method).collect(Collectors.joining("\n\n"));
  }

  @Override
  public Map<String, String> forms() {
    return Map.of("text/plain", code, "text/markdown", "```java\n" + code + "\n```");
  }

  private static String method(String name) {
    List<String> path = List.of(name.split("\\."));
    String source = source(path.get(0));
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Listed.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreErrors) {
            return source;
          }
        };
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none"), null, List.of(file));
    try {
      CompilationUnitTree unit = task.parse().iterator().next();
      SourcePositions positions = Trees.instance(task).getSourcePositions();
      String text =
          find((ClassTree) unit.getTypeDecls().get(0), path.subList(1, path.size()))
              .map(
                  method ->
                      source.substring(
                          source.lastIndexOf('\n', (int) positions.getStartPosition(unit, method))
                              + 1,
                          (int) positions.getEndPosition(unit, method)))
              .max(Comparator.comparingInt(String::length))
              .orElseThrow(() -> new IllegalArgumentException("lib has no method " + name));
      return "// " + name + "\n" + text.stripIndent().replace("@Override\n", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<MethodTree> find(ClassTree type, List<String> path) {
    return type.getMembers().stream()
        .flatMap(
            member -> {
              if (member instanceof ClassTree nested
                  && path.size() > 1
                  && nested.getSimpleName().contentEquals(path.get(0))) {
                return find(nested, path.subList(1, path.size()));
              }
              if (member instanceof MethodTree method
                  && path.size() == 1
                  && method
                      .getName()
                      .contentEquals(path.get(0).equals("new") ? "<init>" : path.get(0))) {
                return Stream.of(method);
              }
              return Stream.empty();
            });
  }

  private static String source(String className) {
    for (String name : PACKAGES) {
      try (InputStream in =
          Listing.class.getResourceAsStream("/hashlab/" + name + "/" + className + ".java")) {
        if (in != null) {
          return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    throw new IllegalArgumentException("lib has no class " + className);
  }
}
