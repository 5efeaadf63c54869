<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>hashlab</groupId><artifactId>hashlab</artifactId><version>1.0.0</version></parent>
  <artifactId>hashlab-exercises</artifactId>

  <properties>
    <!-- The starters fail their tests, so these run only when -Dtest names them. -->
    <skipExercises>true</skipExercises>
  </properties>

  <dependencies>
    <dependency><groupId>hashlab</groupId><artifactId>hashlab-lib</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>hashlab</groupId><artifactId>hashlab-grader</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration><skipTests>${skipExercises}</skipTests></configuration>
        </plugin>
        <!-- src/main is a student's code, which is never linted. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.5.0</version>
          <configuration><java><includes><include>src/test/java/**/*.java</include></includes></java></configuration>
        </plugin>
        <plugin>
          <artifactId>maven-checkstyle-plugin</artifactId>
          <version>3.6.0</version>
          <configuration><excludes>exercises/*.java</excludes></configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>named-tests</id>
      <activation><property><name>test</name></property></activation>
      <properties><skipExercises>false</skipExercises></properties>
    </profile>
  </profiles>
</project>
