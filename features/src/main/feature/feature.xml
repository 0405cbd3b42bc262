<?xml version="1.0" encoding="UTF-8"?>
<features name="juncta-${project.version}" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
  <feature name="juncta-core" version="${project.version}" description="The study and all that it needs, but a formulation">
    <!-- Karaf would have to download its own feature scr. -->
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/2.2.12</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
    <bundle dependency="true">mvn:org.snakeyaml/snakeyaml-engine/3.2</bundle>
    <bundle dependency="true">mvn:de.siegmar/fastcsv/3.7.0</bundle>
    <bundle>mvn:org.juncta/org.juncta.algebra/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.geometry/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.api/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.settings/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.mesh/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.space/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.assembly/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.compression/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.multipole/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.regulariser/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.solver/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.post/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.report/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.diagnostics/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.source/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.material/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.study/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.sweep/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.layers/${project.version}</bundle>
    <bundle>mvn:org.juncta/org.juncta.lattice/${project.version}</bundle>
  </feature>

  <!-- A .kar's features start in turn, so this one comes before any that can solve. -->
  <feature name="juncta-vector" version="${project.version}" description="SIMD kernels, used where the JVM has the module jdk.incubator.vector">
    <feature>juncta-core</feature>
    <bundle>mvn:org.juncta/org.juncta.assembly.vector/${project.version}</bundle>
  </feature>

  <feature name="juncta-formulation-classic" version="${project.version}" description="The formulation classic">
    <feature>juncta-core</feature>
    <bundle>mvn:org.juncta/org.juncta.formulation.classic/${project.version}</bundle>
  </feature>

  <feature name="juncta-formulation-ql" version="${project.version}" description="The formulation ql">
    <feature>juncta-core</feature>
    <bundle>mvn:org.juncta/org.juncta.formulation.ql/${project.version}</bundle>
  </feature>

  <feature name="juncta-formulation-calderon" version="${project.version}" description="The formulation calderon">
    <feature>juncta-core</feature>
    <bundle>mvn:org.juncta/org.juncta.formulation.calderon/${project.version}</bundle>
  </feature>

  <feature name="juncta-formulation-multi-trace" version="${project.version}" description="The formulation multi-trace">
    <feature>juncta-core</feature>
    <bundle>mvn:org.juncta/org.juncta.formulation.multi.trace/${project.version}</bundle>
  </feature>

  <feature name="juncta-formulation-local-multi-trace" version="${project.version}" description="The formulation local-multi-trace">
    <feature>juncta-core</feature>
    <bundle>mvn:org.juncta/org.juncta.formulation.local.multi.trace/${project.version}</bundle>
  </feature>

  <feature name="juncta-formulation-mueller" version="${project.version}" description="The formulation mueller">
    <feature>juncta-core</feature>
    <bundle>mvn:org.juncta/org.juncta.formulation.mueller/${project.version}</bundle>
  </feature>

  <feature name="juncta-formulation-single-source" version="${project.version}" description="The formulation single-source">
    <feature>juncta-core</feature>
    <bundle>mvn:org.juncta/org.juncta.formulation.single.source/${project.version}</bundle>
  </feature>

  <feature name="juncta-gmsh" version="${project.version}" description="Meshes .geo and CAD files with Gmsh">
    <feature>juncta-core</feature>
    <bundle>mvn:org.juncta/org.juncta.mesh.gmsh/${project.version}</bundle>
  </feature>

  <feature name="juncta-shell" version="${project.version}" description="The bem commands">
    <feature>juncta-core</feature>
    <feature>shell</feature>
    <bundle>mvn:org.juncta/org.juncta.shell/${project.version}</bundle>
  </feature>

  <feature name="juncta-ranking" version="${project.version}" description="Lets a .cfg file set a service ranking as a plain number" install="manual">
    <feature>juncta-core</feature>
    <bundle>mvn:org.juncta/org.juncta.ranking/${project.version}</bundle>
  </feature>

  <feature name="juncta-cluster" version="${project.version}" description="Workers on other machines, through Hazelcast" install="manual">
    <feature>juncta-core</feature>
    <bundle dependency="true">mvn:com.hazelcast/hazelcast/5.7.0</bundle>
    <bundle>mvn:org.juncta/org.juncta.cluster/${project.version}</bundle>
  </feature>
</features>
