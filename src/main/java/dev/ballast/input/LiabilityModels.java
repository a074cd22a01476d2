package dev.ballast.input;

import dev.ballast.model.Case;
import dev.ballast.model.LiabilityModel;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Finds a liability model that a host program has put on the class path. */
public final class LiabilityModels {
  private LiabilityModels() {}

  /** Attaches the model found on the class path, if any, unless the case already has one. */
  public static Case attach(Case subject) {
    if (subject.liabilityModel().isPresent()) {
      return subject;
    }
    List<LiabilityModel> models;
    try {
      models =
          ServiceLoader.load(LiabilityModel.class).stream()
              .map(ServiceLoader.Provider::get)
              .toList();
    } catch (ServiceConfigurationError e) {
      throw new Refusal("A liability model on the class path cannot be loaded: " + e.getMessage());
    }
    if (models.size() > 1) {
      throw new Refusal(
          "The class path has more than one liability model: "
              + Names.few(models.stream().map(LiabilityModel::name).toList())
              + ". Keep one.");
    }
    return models.isEmpty() ? subject : subject.toBuilder().liabilityModel(models.get(0)).build();
  }
}
