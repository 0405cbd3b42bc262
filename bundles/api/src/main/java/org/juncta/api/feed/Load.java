package org.juncta.api.feed;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;

/**
 * A lumped impedance across a gap. A port is one too: its source lies in series with it.
 *
 * @param gap gives the place; its voltage counts for nothing
 * @param impedance in ohms
 */
public record Load(String name, Feed gap, Complex impedance, boolean isPort) {
  /** Whether it is a port, and one of these feeds is its source. */
  public boolean isDrivenBy(List<Feed> feeds) {
    return isPort && feeds.stream().anyMatch(this::isAt);
  }

  public boolean isAt(Feed feed) {
    return Arrays.equals(gap.place(), feed.place());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Load that
        && name.equals(that.name)
        && isAt(that.gap)
        && impedance.equals(that.impedance)
        && isPort == that.isPort;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, impedance);
  }
}
