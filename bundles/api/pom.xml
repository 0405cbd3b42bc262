<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>bundles</artifactId><version>1.0.0</version></parent>
  <artifactId>org.juncta.api</artifactId>
  <description>Service interfaces and immutable values</description>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.geometry</artifactId><version>${project.version}</version></dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- One Javadoc for this bundle and the two libraries whose types it uses. -->
      <id>javadoc</id>
      <dependencies>
        <dependency><groupId>org.ejml</groupId><artifactId>ejml-dsparse</artifactId><version>${ejml.version}</version><scope>provided</scope></dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.2</version>
            <executions><execution><phase>package</phase><goals><goal>javadoc-no-fork</goal></goals></execution></executions>
            <configuration>
              <sourcepath>src/main/java:../algebra/src/main/java:../geometry/src/main/java</sourcepath>
              <doctitle>Juncta ${project.version}</doctitle>
              <windowtitle>Juncta ${project.version}</windowtitle>
              <doclint>all,-missing</doclint>
              <detectOfflineLinks>false</detectOfflineLinks>
              <quiet>true</quiet>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
