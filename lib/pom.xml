<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>hashlab</groupId><artifactId>hashlab</artifactId><version>1.0.0</version></parent>
  <artifactId>hashlab-lib</artifactId>

  <dependencies>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The jar carries its sources, so that a notebook lists the code that it runs. -->
      <resource><directory>src/main/java</directory></resource>
    </resources>
  </build>
</project>
