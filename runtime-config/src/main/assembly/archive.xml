<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats><format>tar.gz</format></formats>
  <fileSets>
    <fileSet>
      <directory>target/juncta</directory>
      <outputDirectory/>
      <excludes><exclude>juncta</exclude><exclude>cache/**</exclude></excludes>
    </fileSet>
    <fileSet>
      <directory>target/juncta</directory>
      <outputDirectory/>
      <includes><include>juncta</include></includes>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory/>
      <includes><include>README.md</include><include>LICENSE</include><include>docs/**</include><include>examples/**</include></includes>
      <excludes><exclude>**/target/**</exclude></excludes>
    </fileSet>
    <fileSet>
      <directory>../bundles/api/target/reports/apidocs</directory>
      <outputDirectory>docs/api</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
