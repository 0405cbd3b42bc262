<?xml version="1.0" encoding="UTF-8"?>
<!-- Stands alone: copy the folder to start a plug-in of your own. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.bare</artifactId>
  <version>1.0.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.2.1</version>
        <extensions>true</extensions>
        <executions><execution><goals><goal>jar</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>

  <!-- An unpacked archive has the API's jars in api/; elsewhere they come from Maven. -->
  <profiles>
    <profile>
      <id>archive</id>
      <activation><file><exists>${basedir}/../../api/org.juncta.api.jar</exists></file></activation>
      <dependencies>
        <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId><version>1.0.0</version><scope>system</scope><systemPath>${basedir}/../../api/org.juncta.api.jar</systemPath></dependency>
        <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.algebra</artifactId><version>1.0.0</version><scope>system</scope><systemPath>${basedir}/../../api/org.juncta.algebra.jar</systemPath></dependency>
        <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.geometry</artifactId><version>1.0.0</version><scope>system</scope><systemPath>${basedir}/../../api/org.juncta.geometry.jar</systemPath></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>repository</id>
      <activation><file><missing>${basedir}/../../api/org.juncta.api.jar</missing></file></activation>
      <dependencies>
        <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId><version>1.0.0</version><scope>provided</scope></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
