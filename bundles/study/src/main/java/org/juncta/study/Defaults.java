package org.juncta.study;

import org.osgi.service.component.annotations.ComponentPropertyType;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The study's configuration, with the values that hold until a .cfg file changes them. */
@ComponentPropertyType
@ObjectClassDefinition(
    pid = Defaults.PID,
    name = "Juncta study",
    description = "What serves where a case does not choose. If empty, service ranking decides.")
@interface Defaults {
  String PID = "org.juncta.study";

  @AttributeDefinition(description = "Those that 'auto' tries, in order, with commas between")
  String formulations() default "ql, classic";

  @AttributeDefinition(description = "The regulariser of a case that names none")
  String regulariser() default "lumped";

  @AttributeDefinition(description = "The solver of a case that names none")
  String solver() default "gmres";
}
