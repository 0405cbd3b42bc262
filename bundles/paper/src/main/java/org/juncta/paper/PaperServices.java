package org.juncta.paper;

import org.juncta.api.assembly.Assembler;
import org.juncta.api.post.EnergyNorms;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.NearFields;
import org.juncta.api.study.Study;

/** What the experiments use of the running product. */
record PaperServices(
    Study study,
    Assembler assembler,
    FarFields farFields,
    NearFields nearFields,
    EnergyNorms energyNorms) {}
