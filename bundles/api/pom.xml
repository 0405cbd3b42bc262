<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>bundles</artifactId><version>1.1.0</version></parent>
  <artifactId>org.juncta.api</artifactId>
  <description>Service interfaces and immutable values</description>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.geometry</artifactId><version>${project.version}</version></dependency>
    <!-- For the Javadoc only. -->
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-dsparse</artifactId><version>${ejml.version}</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- One Javadoc for this bundle and the two libraries whose types it uses. -->
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <sourcepath>src/main/java:../algebra/src/main/java:../geometry/src/main/java</sourcepath>
          <doctitle>Juncta ${project.version}</doctitle>
          <windowtitle>Juncta ${project.version}</windowtitle>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
