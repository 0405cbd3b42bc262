package org.juncta.paper;

import java.util.List;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.api.post.EnergyNorms;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.NearFields;
import org.juncta.api.study.Study;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code juncta paper}. */
@Component
public final class PaperCommand implements Command {
  private final PaperServices services;

  @Activate
  public PaperCommand(
      @Reference Study study,
      @Reference Assembler assembler,
      @Reference FarFields farFields,
      @Reference NearFields nearFields,
      @Reference EnergyNorms energyNorms) {
    services = new PaperServices(study, assembler, farFields, nearFields, energyNorms);
  }

  @Override
  public String name() {
    return "paper";
  }

  @Override
  public String usage() {
    return "N... --out DIR [--quick] [--redraw]";
  }

  @Override
  public String description() {
    return """
    Run experiments of the paper on the quasi-local PMCHWT. Needs Gmsh.

    N          1 to 7, or all; 2, 3 and 4 share their solves when run together
                 1  a split sphere against Mie's series
                 2  convergence in the energy norm
                 3  the extinction error
                 4  iterations under refinement
                 5  resonances
                 6  the identity term at a junction
                 7  the regulariser's range
    --out DIR  where the data, the figures and summary.json go
    --quick    coarse meshes and lower wavenumbers: the trends in seconds, not the figures
    --redraw   solve nothing; make the figures and the summary from the data in DIR
    """;
  }

  @Override
  public int run(List<String> words, Terminal terminal) {
    return ExperimentRun.run(words, services, terminal);
  }
}
