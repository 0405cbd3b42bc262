<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>juncta</artifactId><version>1.1.0</version></parent>
  <artifactId>org.juncta.launcher</artifactId>
  <description>The Felix launcher, and the runtime laid out in target/juncta</description>

  <dependencies>
    <!-- One line for each bundle. What it depends on comes along, here and in the integration tests. -->
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId><version>${project.version}</version></dependency>

    <!-- Models. -->
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.mesh</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.mesh.gmsh</artifactId><version>${project.version}</version></dependency>

    <!-- Discretisation. -->
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.compression</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.multipole</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.space</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.assembly</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.assembly.vector</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.regulariser</artifactId><version>${project.version}</version></dependency>

    <!-- Formulations and solvers. -->
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.formulation.calderon</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.formulation.multi.trace</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.formulation.local.multi.trace</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.formulation.mueller</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.formulation.single.source</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.formulation.classic</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.formulation.ql</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.solver</artifactId><version>${project.version}</version></dependency>

    <!-- Results. -->
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.post</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.report</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.diagnostics</artifactId><version>${project.version}</version></dependency>

    <!-- Cases. -->
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.source</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.material</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.study</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.sweep</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.layers</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.lattice</artifactId><version>${project.version}</version></dependency>

    <!-- Other machines. -->
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.cluster</artifactId><version>${project.version}</version></dependency>

    <!-- Front ends. -->
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.cli</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.paper</artifactId><version>${project.version}</version></dependency>

    <!-- The shell, and configuration. -->
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.shell</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.shell.console</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.ranking</artifactId><version>${project.version}</version></dependency>

    <!-- The framework and its services. -->
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId><version>7.0.5</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><version>2.2.12</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><version>1.3.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><version>1.2.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.configadmin</artifactId><version>1.9.26</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.log</artifactId><version>1.5.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.metatype</artifactId><version>1.2.4</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.fileinstall</artifactId><version>3.7.4</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>

    <!-- Only in the archive's repository: the BOM, Felix's own console, and what a host's bundle compiles against. -->
    <dependency><groupId>org.juncta</groupId><artifactId>juncta-bom</artifactId><version>${project.version}</version><type>pom</type><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.gogo.jline</artifactId><version>1.1.8</version><scope>provided</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.annotation</artifactId><version>8.1.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><version>8.0.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Main-Class>org.juncta.launcher.Main</Main-Class>
              <Class-Path>felix.jar</Class-Path>
              <Add-Exports>java.base/jdk.internal.module</Add-Exports>
              <!-- Gogo calls the methods of lists, maps and paths by reflection. -->
              <Add-Opens>java.base/java.util java.base/java.lang java.base/sun.nio.fs</Add-Opens>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <!-- Removing the old jars, rather than overwriting them, spares a solve that has them open. -->
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>old-runtime</id>
            <phase>prepare-package</phase>
            <goals><goal>clean</goal></goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets><fileset><directory>${project.build.directory}/juncta</directory></fileset></filesets>
            </configuration>
          </execution>
          <execution>
            <id>old-third-party</id>
            <phase>pre-integration-test</phase>
            <goals><goal>clean</goal></goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets><fileset><directory>${staged.repository}</directory><excludes><exclude>org/juncta/**</exclude></excludes></fileset></filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin><groupId>org.codehaus.mojo</groupId><artifactId>flatten-maven-plugin</artifactId></plugin>
      <plugin><artifactId>maven-source-plugin</artifactId></plugin>
      <plugin><artifactId>maven-javadoc-plugin</artifactId></plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>third-party</id>
            <phase>pre-integration-test</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <outputDirectory>${staged.repository}</outputDirectory>
              <includeScope>test</includeScope>
              <excludeGroupIds>org.juncta,org.jspecify,org.junit,org.opentest4j,org.apiguardian</excludeGroupIds>
              <useRepositoryLayout>true</useRepositoryLayout>
              <copyPom>true</copyPom>
              <addParentPoms>true</addParentPoms>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>checksums</id>
            <phase>post-integration-test</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${staged.repository}/org/juncta/bundles"/>
                <delete><fileset dir="${staged.repository}" includes="**/_remote.repositories,**/maven-metadata-local.xml"/></delete>
                <checksum algorithm="SHA-1" fileext=".sha1" forceoverwrite="true">
                  <fileset dir="${staged.repository}" includes="**/*.jar,**/*.pom,**/maven-metadata.xml"/>
                </checksum>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-indexer-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <executions>
          <execution>
            <phase>post-integration-test</phase>
            <goals><goal>local-index</goal></goals>
            <configuration>
              <inputDir>${staged.repository}</inputDir>
              <outputFile>${staged.repository}/index.xml</outputFile>
              <indexName>Juncta ${project.version}</indexName>
              <indexFiles>
                <exclude>**/*-sources.jar</exclude>
                <exclude>**/*-javadoc.jar</exclude>
                <exclude>**/org.juncta.launcher-*</exclude>
                <exclude>**/*annotation*</exclude>
                <exclude>**/osgi.core-*</exclude>
                <exclude>**/org.osgi.namespace.*</exclude>
              </indexFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>runtime</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors><descriptor>src/main/assembly/runtime.xml</descriptor></descriptors>
              <finalName>juncta</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
          <execution>
            <id>archive</id>
            <phase>verify</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors><descriptor>src/main/assembly/archive.xml</descriptor></descriptors>
              <finalName>juncta-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <tarLongFileMode>posix</tarLongFileMode>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Written last: the start script compares the sources with this file's time. -->
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>stamp</id>
            <phase>package</phase>
            <goals><goal>copy-resources</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/juncta</outputDirectory>
              <resources><resource><directory>src/main/stamp</directory><filtering>true</filtering></resource></resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
