package org.juncta.mesh.format;

import static java.util.Map.entry;
import static org.juncta.api.mesh.ElementShape.HEXAHEDRON;
import static org.juncta.api.mesh.ElementShape.PRISM;
import static org.juncta.api.mesh.ElementShape.PYRAMID;
import static org.juncta.api.mesh.ElementShape.QUADRANGLE;
import static org.juncta.api.mesh.ElementShape.TETRAHEDRON;
import static org.juncta.api.mesh.ElementShape.TRIANGLE;

import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the name of a Nastran card says of its bearing on the geometry. */
final class NastranKinds {
  private static final ElementType LINEAR_TRIANGLE = new ElementType(TRIANGLE, 3, "");
  private static final ElementType LINEAR_QUADRANGLE = new ElementType(QUADRANGLE, 4, "");

  /** A ninth node, in the middle, is not used. */
  private static final ElementType QUADRATIC_QUADRANGLE =
      new ElementType(QUADRANGLE, 8, "01 12 23 30");

  private static final ElementType QUADRATIC_PYRAMID =
      new ElementType(PYRAMID, 13, "01 12 23 30 04 14 24 34");

  private static final Map<String, ElementType> READ =
      Map.ofEntries(
          entry("CTRIA3", LINEAR_TRIANGLE),
          entry("CTRIAR", LINEAR_TRIANGLE),
          entry("CTRIA6", new ElementType(TRIANGLE, 6, "01 12 20")),
          entry("CQUAD4", LINEAR_QUADRANGLE),
          entry("CQUADR", LINEAR_QUADRANGLE),
          entry("CSHEAR", LINEAR_QUADRANGLE),
          entry("CQUAD8", QUADRATIC_QUADRANGLE),
          entry("CQUAD9", QUADRATIC_QUADRANGLE),
          entry("CQUAD", QUADRATIC_QUADRANGLE),
          entry("CTETRA", new ElementType(TETRAHEDRON, 10, "01 12 20 03 13 23")),
          entry("CPYRAM", QUADRATIC_PYRAMID),
          entry("CPYRA", QUADRATIC_PYRAMID),
          entry("CPENTA", new ElementType(PRISM, 15, "01 12 20 03 14 25 34 45 53")),
          entry("CHEXA", new ElementType(HEXAHEDRON, 20, "01 12 23 30 04 15 26 37 45 56 67 74")));

  private static final Pattern SURFACE_OR_VOLUME =
      Pattern.compile(
          "C(TR|QUAD|QD|TET|PYR|PEN|WEDGE|HEX|IHEX|IF|PLST|RAC[23]D|IS2D|TWIST|CONEAX|AXIF|FLUID"
              + "|SLOT|HACAB|HACBR|AABSF).*");

  private static final Pattern LINE = Pattern.compile("CBAR|CBEAM3?|CBEND|CROD|CTUBE|CONROD");

  /**
   * Properties and parameters, materials, loads, constraints, systems, lumped elements and what
   * steers an analysis. Faces for plotting start like properties, and are not harmless.
   */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?!PLOT(?!EL$))(P|MAT|NSM|TABLE|TABDMP|TABRND|BAROR|BEAMOR|CBARAO|SNORM"
              + "|FORCE|MOMENT|[DRST]?LOAD|LSEQ|DAREA|DELAY|DPHASE|TEMP|GRAV|ACCEL|RFORCE|QBDY|QVOL"
              + "|SPC|MPC|RB|RROD|RSPLINE|SUPORT|OMIT|[ABCQU]?SET|[SE]POINT|CORD"
              + "|CONM|CONV|CMASS|CBUSH|CELAS|CDAMP|CVISC|CGAP"
              + "|EIG|FREQ|TSTEP|NLPARM|NLSTEP|MDLPRM|DESVAR|DVPREL|DRESP|DCONSTR|DOPTPRM).*");

  private NastranKinds() {}

  /** The layout of an element that can be read. */
  static @Nullable ElementType element(String name) {
    return READ.get(name);
  }

  static boolean isSurfaceOrVolume(String name) {
    return READ.containsKey(name) || SURFACE_OR_VOLUME.matcher(name).matches();
  }

  static boolean isLine(String name) {
    return LINE.matcher(name).matches();
  }

  static boolean isHarmless(String name) {
    return HARMLESS.matcher(name).matches();
  }
}
