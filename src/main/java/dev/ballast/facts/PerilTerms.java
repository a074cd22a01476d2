package dev.ballast.facts;

/**
 * How sums insured become the specified loss of a peril.
 *
 * @param country the one with whose zones and factor they count
 * @param capped whether a zone's loss may be limited to what its policies can pay
 * @param zones a row for each zone, with its weight and, if they are known, its correlations
 */
public record PerilTerms(
    String country,
    double factor,
    double onshoreWeight,
    double motorWeight,
    boolean capped,
    NumberTable zones) {
  public int zoneCount() {
    return zones.rows().size();
  }

  public double weight(int zone) {
    return zones.get(Integer.toString(zone), "weight");
  }

  public double highestWeight() {
    return zones.rows().stream().mapToDouble(zone -> zones.get(zone, "weight")).max().orElse(0);
  }

  public boolean hasCorrelations() {
    return zones.hasColumn(zones.rows().get(0));
  }

  public double correlation(String first, String second) {
    return zones.get(first, second);
  }
}
