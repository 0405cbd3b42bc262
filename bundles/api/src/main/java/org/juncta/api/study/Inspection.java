package org.juncta.api.study;

import org.juncta.api.mesh.Skeleton;

/**
 * What is known of a case without solving it. {@code toString} gives the report.
 *
 * @param unknowns of the single-trace system
 * @param expectedBytes the memory that a solve needs
 * @param report for people: domains, interfaces, junctions, quality and resolution
 */
public record Inspection(Skeleton skeleton, int unknowns, long expectedBytes, String report) {
  @Override
  public String toString() {
    return report;
  }
}
