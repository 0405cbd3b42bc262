package org.juncta.ranking;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeProvider;
import org.osgi.service.metatype.ObjectClassDefinition;

/** The Metatype description of a configuration whose one attribute is the service ranking. */
final class RankingDescription
    implements MetaTypeProvider, ObjectClassDefinition, AttributeDefinition {
  @Override
  public ObjectClassDefinition getObjectClassDefinition(String pid, @Nullable String locale) {
    return this;
  }

  @Override
  public AttributeDefinition[] getAttributeDefinitions(int filter) {
    return filter == REQUIRED ? new AttributeDefinition[0] : new AttributeDefinition[] {this};
  }

  @Override
  public String getID() {
    return Constants.SERVICE_RANKING;
  }

  @Override
  public String getName() {
    return "Ranking of a provider";
  }

  @Override
  public String getDescription() {
    return "Of several providers with one name, the highest ranked serves";
  }

  @Override
  public int getType() {
    return INTEGER;
  }

  @Override
  public int getCardinality() {
    return 0;
  }

  @Override
  public String validate(String value) {
    return value.matches("[-+]?\\d{1,9}") ? "" : "a whole number is needed";
  }

  @Override
  public String @Nullable [] getDefaultValue() {
    return null;
  }

  @Override
  public String @Nullable [] getOptionLabels() {
    return null;
  }

  @Override
  public String @Nullable [] getOptionValues() {
    return null;
  }

  @Override
  public String @Nullable [] getLocales() {
    return null;
  }

  @Override
  public @Nullable InputStream getIcon(int size) {
    return null;
  }
}
