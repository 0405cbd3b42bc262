package org.juncta.mesh.gmsh.child;

/**
 * How parent and child talk. The child runs in a folder of its own, where it finds {@link
 * #REQUEST}. Once the model is loaded it writes {@link #VOLUMES}, and reads one line of standard
 * input: the wanted size in the background and then in each volume, where it may stop short. It
 * writes {@link #MESH} and ends with {@link #DONE}. If its standard input closes, the parent is
 * gone and it stops at once.
 */
public final class Protocol {
  /** A properties file with the keys below. */
  public static final String REQUEST = "request.properties";

  public static final String LIBRARY = "library";
  public static final String FILE = "file";

  /** geo, step, iges or brep. */
  public static final String FORMAT = "format";

  public static final String ALLOW_SHELL = "allow-shell";

  /** Of the elements that are written. */
  public static final String DEGREE = "degree";

  /** The least number of edges along a full circle; 0 for no wish. */
  public static final String EDGES_PER_TURN = "edges-per-turn";

  /** x, y, z and a size for each place that needs small triangles, between spaces. */
  public static final String SPOTS = "spots";

  /** x and y of a lattice's two shortest vectors, between spaces; empty without one. */
  public static final String LATTICE = "lattice";

  /** Past this many triangles the child writes {@link #TRIANGLES} and ends with TOO_LARGE. */
  public static final String MOST_TRIANGLES = "most-triangles";

  /** Whether only to forecast the number of triangles, and write no mesh. */
  public static final String FORECAST = "forecast";

  /** What to multiply the model's coordinates by. Sizes are in the unit of the product. */
  public static final String SCALE = "scale";

  /** How much larger a script has been made to draw; its options of size are still to follow. */
  public static final String MAGNIFICATION = "magnification";

  /** What OpenCASCADE is to convert a file to, if not to millimetres. */
  public static final String TARGET_UNIT = "target-unit";

  /** Whether to mesh even what has a mesh. */
  public static final String REMESH = "remesh";

  /** Whether to mesh as the first release did. */
  public static final String VERBATIM = "verbatim";

  /** The names that the case may give to sheets, a line for each. */
  public static final String SHEETS = "sheets";

  /** Followed by a variable's name. */
  public static final String PARAMETER = "parameter.";

  /** A line for each volume, with the names and numbers of its groups between tabs. */
  public static final String VOLUMES = "volumes.txt";

  /**
   * A file with the diagonal of the model's bounding box, there by the time of {@link #VOLUMES}.
   */
  public static final String DIAGONAL = "diagonal.txt";

  public static final String MESH = "mesh.msh";

  /** A file with the number of triangles, counted or estimated, of a mesh that is too large. */
  public static final String TRIANGLES = "triangles.txt";

  /** How lines of the child's output start. The first two are Gmsh's own. */
  public static final String ERROR = "Error   : ";

  public static final String WARNING = "Warning : ";
  public static final String NOTE = "Note    : ";

  /** Followed by the surfaces that the mesh leaves out. */
  public static final String SKIPPED = "Skipped : ";

  /** Exit statuses, apart from those that a JVM or a script's plain Exit gives. */
  public static final int DONE = 70;

  public static final int REFUSED = 71;
  public static final int TOO_LARGE = 72;
  public static final int NO_LIBRARY = 73;

  private Protocol() {}
}
