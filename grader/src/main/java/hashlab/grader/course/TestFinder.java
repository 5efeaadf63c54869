package hashlab.grader.course;

import static java.util.Objects.requireNonNullElse;

import hashlab.files.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Lists an exercise's tests from their class files, without running anything. */
final class TestFinder {
  private TestFinder() {}

  static List<TestCase> of(Exercise exercise, Map<String, byte[]> classes) {
    List<TestCase> tests = new ArrayList<>();
    for (boolean hidden : new boolean[] {false, true}) {
      String name = "checks." + exercise.className() + (hidden ? "HiddenTest" : "Test");
      byte[] bytes = classes.get(name);
      if (bytes != null) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
        type.methods.forEach(
            method ->
                points(name, method)
                    .ifPresent(
                        points -> tests.add(new TestCase(name, method.name, points, hidden))));
      }
      if (tests.isEmpty()) {
        throw new BadInput(
            "exercise "
                + exercise.id()
                + " has no public tests: "
                + name
                + " needs a method marked @Test");
      }
    }
    return tests;
  }

  private static OptionalInt points(String owner, MethodNode method) {
    boolean isTest = false;
    int points = 1;
    for (AnnotationNode annotation :
        requireNonNullElse(method.visibleAnnotations, List.<AnnotationNode>of())) {
      isTest |= annotation.desc.equals("Lorg/junit/jupiter/api/Test;");
      if (annotation.desc.equals("Lhashlab/grader/Points;")) {
        points = (Integer) annotation.values.get(1);
      }
      if (points < 1
          || annotation.desc.matches(".*/(ParameterizedTest|RepeatedTest|TestFactory|Disabled);")) {
        throw new BadInput(
            owner
                + "."
                + method.name
                + " must be a plain @Test worth at least 1 point, so that the total is known in advance");
      }
    }
    return isTest ? OptionalInt.of(points) : OptionalInt.empty();
  }
}
