package dev.ballast.workbench.access;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** For one person alone: whoever has the printed link may do everything. */
public record LinkEntrance(String token) implements Entrance {
  @Override
  public Optional<URI> invite(String browser, String next) {
    return Optional.empty();
  }

  @Override
  public Arrival arrive(Map<String, List<String>> query, String browser) {
    return query.getOrDefault("token", List.of()).stream()
        .findFirst()
        .flatMap(this::bearer)
        .map(person -> new Arrival(person, "", "/"))
        .orElseThrow(
            () ->
                new Denied(
                    401,
                    "This link is not the current one. Open the link that 'ballast serve' printed"
                        + " when it last started."));
  }

  @Override
  public Optional<Person> bearer(String given) {
    return Optional.of(Person.ALONE).filter(person -> Secrets.areEqual(token, given));
  }

  @Override
  public Optional<URI> leave(Arrival arrival) {
    return Optional.empty();
  }
}
