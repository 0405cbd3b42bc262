package org.juncta.api.mesh;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.juncta.geometry.Vector3;

/**
 * A mesh that a host program built in memory. Nodes, triangles and tetrahedra count from 0, in the
 * order given. A domain is known by its <em>tag</em>, a number of the host's choice; 0 is the
 * background. Coordinates are in the unit of the case. Immutable.
 */
public final class HostMesh {
  /** The tag of the unbounded domain, and of any void that is filled like it. */
  public static final int BACKGROUND = 0;

  /** In place of a tag, on the sides of a triangle that was given without them. */
  public static final int UNSTATED = -1;

  private final double[] coordinates;
  private final int[] triangles;
  private final int[] behind;
  private final int[] front;
  private final int[] tetrahedra;
  private final int[] tags;
  private final List<Group> domains;
  private final Map<String, int[]> surfaces;

  private HostMesh(Builder builder, List<Group> domains) {
    this.coordinates = builder.coordinates;
    this.triangles = builder.triangles;
    this.behind = builder.behind;
    this.front = builder.front;
    this.tetrahedra = builder.tetrahedra;
    this.tags = builder.tags;
    this.domains = domains;
    this.surfaces = Collections.unmodifiableMap(new LinkedHashMap<>(builder.surfaces));
  }

  /** Starts a mesh from x, y, z of each node. Nodes may repeat, and need not all be used. */
  public static Builder withNodes(double[] coordinates) {
    return new Builder(coordinates.clone());
  }

  public int nodeCount() {
    return coordinates.length / 3;
  }

  public Vector3 node(int node) {
    return Vector3.at(coordinates, node);
  }

  public int triangleCount() {
    return behind.length;
  }

  /** A copy of a triangle's three nodes. Its normal follows them by the right-hand rule. */
  public int[] triangle(int triangle) {
    return new int[] {
      triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2]
    };
  }

  /** The tag of the domain that a triangle's normal points out of, or {@link #UNSTATED}. */
  public int behind(int triangle) {
    return behind[triangle];
  }

  /** The tag of the domain that a triangle's normal points into, or {@link #UNSTATED}. */
  public int front(int triangle) {
    return front[triangle];
  }

  public int tetrahedronCount() {
    return tags.length;
  }

  /** A copy of a tetrahedron's four nodes. */
  public int[] tetrahedron(int tetrahedron) {
    return IntStream.range(0, 4).map(k -> tetrahedra[4 * tetrahedron + k]).toArray();
  }

  /** The tag of the domain that holds a tetrahedron. */
  public int domainOf(int tetrahedron) {
    return tags[tetrahedron];
  }

  /** The tags and names of all domains but the background, by rising tag. */
  public List<Group> domains() {
    return domains;
  }

  public List<String> surfaceNames() {
    return List.copyOf(surfaces.keySet());
  }

  /** The triangles of a surface, as a rising list; empty if there is no such surface. */
  public int[] trianglesOf(String surface) {
    return surfaces.getOrDefault(surface, new int[0]).clone();
  }

  @Override
  public String toString() {
    return (nodeCount() + " nodes, " + triangleCount() + " triangles and ")
        + (tetrahedronCount() + " tetrahedra from memory");
  }

  /**
   * Copies each array as it gets it, and throws {@link BadInputException} for a bad one. Each call
   * adds to what there is, and the numbers go on from there.
   */
  public static final class Builder {
    private final double[] coordinates;
    // These are replaced and never changed, so a mesh may share them.
    private int[] triangles = {};
    private int[] behind = {};
    private int[] front = {};
    private int[] tetrahedra = {};
    private int[] tags = {};
    private final Map<Integer, String> domainNames = new TreeMap<>();
    private final Map<String, int[]> surfaces = new LinkedHashMap<>();
    private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private Builder(double[] coordinates) {
      this.coordinates = coordinates;
      if (coordinates.length % 3 != 0) {
        throw refusal(coordinates.length + " coordinates are not three for each node");
      }
      for (int i = 0; i < coordinates.length; i++) {
        if (!Double.isFinite(coordinates[i])) {
          throw refusal("node " + i / 3 + " has the coordinate " + coordinates[i]);
        }
      }
    }

    /**
     * Adds triangles with the domains on their two sides. A sheet may have one domain on both.
     *
     * @param corners three nodes for each; its normal follows them by the right-hand rule
     * @param behind for each, the tag of the domain that its normal points out of
     * @param front for each, the tag of the domain that its normal points into
     */
    public Builder triangles(int[] corners, int[] behind, int[] front) {
      int count = requireElements("triangle", 3, this.behind.length, corners);
      requireTags("behind", "triangle", this.behind.length, count, behind);
      requireTags("in front of", "triangle", this.behind.length, count, front);
      return add(corners, behind, front);
    }

    /** Adds triangles that all have the same two domains. */
    public Builder triangles(int[] corners, int behind, int front) {
      return triangles(corners, filled(corners, behind), filled(corners, front));
    }

    /**
     * Adds triangles whose sides follow from the rest of the mesh: sheets, or those faces of the
     * tetrahedra on which currents are wanted.
     */
    public Builder triangles(int[] corners) {
      requireElements("triangle", 3, behind.length, corners);
      return add(corners, filled(corners, UNSTATED), filled(corners, UNSTATED));
    }

    /**
     * Adds tetrahedra, of which only the faces between domains count.
     *
     * @param corners four nodes for each, in any order
     * @param domains for each, the tag of its domain
     */
    public Builder tetrahedra(int[] corners, int[] domains) {
      int count = requireElements("tetrahedron", 4, tags.length, corners);
      requireTags("of", "tetrahedron", tags.length, count, domains);
      tetrahedra = joined(tetrahedra, corners);
      tags = joined(tags, domains);
      return this;
    }

    /** Names a domain, for the case's materials and for the outputs. */
    public Builder domain(int tag, String name) {
      if (tag <= BACKGROUND || domainNames.containsKey(tag)) {
        throw refusal(
            ("domain " + tag + " cannot be called '" + name + "': ")
                + (tag > BACKGROUND ? "it has a name" : "only tags from 1 on take a name"));
      }
      domainNames.put(tag, claim(name));
      return this;
    }

    /** Names some triangles. A conducting material of that name makes them a sheet. */
    public Builder surface(String name, int... triangles) {
      if (triangles.length == 0) {
        throw refusal("the surface '" + name + "' has no triangles");
      }
      surfaces.put(claim(name), Arrays.stream(triangles).sorted().distinct().toArray());
      return this;
    }

    /** The mesh so far. Whether it is closed and free of crossings is checked when it is used. */
    public HostMesh build() {
      Set<Integer> used = new TreeSet<>();
      Stream.of(behind, front, tags)
          .flatMapToInt(Arrays::stream)
          .filter(tag -> tag > BACKGROUND)
          .forEach(used::add);
      if (behind.length == 0 && used.isEmpty()) {
        throw refusal("there are no triangles, and no tetrahedra outside the background");
      }
      domainNames.forEach(
          (tag, name) -> {
            if (!used.contains(tag)) {
              throw refusal("no element has the tag " + tag + " of the domain '" + name + "'");
            }
          });
      surfaces.forEach(
          (name, members) -> {
            for (int triangle : members) {
              requireIndex("the surface '" + name + "'", "triangle", triangle, behind.length);
            }
          });
      return new HostMesh(
          this,
          used.stream().map(tag -> new Group(tag, domainNames.getOrDefault(tag, ""))).toList());
    }

    private Builder add(int[] corners, int[] tagsBehind, int[] tagsInFront) {
      triangles = joined(triangles, corners);
      behind = joined(behind, tagsBehind);
      front = joined(front, tagsInFront);
      return this;
    }

    /** Materials go by name in any letter case, by tag, or by the wildcard. */
    private String claim(String name) {
      if (!name.equals(name.strip()) || name.matches("(?i)\\d*|\\*|background")) {
        throw refusal(
            ("'" + name + "' is no name: it must not be empty, a number, * or background,")
                + " nor start or end with a space");
      }
      if (!names.add(name)) {
        throw refusal("the name '" + name + "' is given twice");
      }
      return name;
    }

    /** Gives the number of elements. */
    private int requireElements(String noun, int width, int first, int[] corners) {
      if (corners.length % width != 0) {
        throw refusal(corners.length + " corners are not " + width + " for each " + noun);
      }
      int nodes = coordinates.length / 3;
      for (int i = 0; i < corners.length; i++) {
        if (corners[i] < 0 || corners[i] >= nodes) {
          requireIndex(noun + " " + (first + i / width), "node", corners[i], nodes);
        }
        for (int earlier = i - i % width; earlier < i; earlier++) {
          if (corners[earlier] == corners[i]) {
            throw refusal(noun + " " + (first + i / width) + " has node " + corners[i] + " twice");
          }
        }
      }
      return corners.length / width;
    }

    private static void requireIndex(String holder, String noun, int index, int count) {
      if (index < 0 || index >= count) {
        throw refusal(
            (holder + " has " + noun + " " + index)
                + (", but there are " + count + " " + noun + "s, which count from 0"));
      }
    }

    private static void requireTags(String side, String noun, int first, int count, int[] tags) {
      if (tags.length != count) {
        throw refusal(
            ("expected " + count + " tags, one for the domain " + side + " each " + noun)
                + (", but got " + tags.length));
      }
      for (int i = 0; i < count; i++) {
        if (tags[i] < BACKGROUND) {
          throw refusal(
              ("the domain " + side + " " + noun + " " + (first + i) + " has the tag " + tags[i])
                  + ". The background is 0, and all other tags are positive");
        }
      }
    }

    private static int[] filled(int[] corners, int tag) {
      int[] same = new int[corners.length / 3];
      Arrays.fill(same, tag);
      return same;
    }

    private static int[] joined(int[] first, int[] second) {
      int[] both = Arrays.copyOf(first, first.length + second.length);
      System.arraycopy(second, 0, both, first.length, second.length);
      return both;
    }

    private static BadInputException refusal(String problem) {
      return new BadInputException("the host's mesh: " + problem);
    }
  }
}
