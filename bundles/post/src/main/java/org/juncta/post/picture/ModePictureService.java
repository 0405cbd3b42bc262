package org.juncta.post.picture;

import java.util.Map;
import org.juncta.api.post.ModePictures;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.study.Run;
import org.osgi.service.component.annotations.Component;

/** Lends the picture of currents to other bundles. */
@Component
public final class ModePictureService implements ModePictures {
  @Override
  public ResultFolder.Content of(Solution mode) {
    return new CurrentPicture(new Run(0, mode, Map.of()))::writeTo;
  }
}
