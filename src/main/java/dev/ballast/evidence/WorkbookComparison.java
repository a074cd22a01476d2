package dev.ballast.evidence;

import dev.ballast.model.Problems;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.table.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Compares a workbook that was made again with the one in a pack. */
final class WorkbookComparison {
  private WorkbookComparison() {}

  /** Whether the unzipped parts are the same. Two builds of Java may compress them differently. */
  static boolean hasSameParts(String path, byte[] made, byte[] packed) {
    return agree(made, packed, bytes -> Entries.hashes(Bundle.read(Content.of(path, bytes))));
  }

  /** Whether both have the same sheets with the same values, whatever their layout. */
  static boolean hasSameValues(String path, byte[] made, byte[] packed) {
    return agree(made, packed, bytes -> values(Content.of(path, bytes)));
  }

  private static <T> boolean agree(byte[] made, byte[] packed, Function<byte[], T> reading) {
    return new Problems()
        .attempt(() -> reading.apply(packed))
        .equals(Optional.of(reading.apply(made)));
  }

  private static List<Object> values(Content file) {
    List<Object> values = new ArrayList<>();
    Grid.readAll(
        file,
        grid -> {
          values.add(grid.sheet());
          grid.read(
              line -> {
                for (int i = 0; i < line.cells().size(); i++) {
                  if (!line.text(i).isEmpty()) {
                    values.add(List.of(line.number(), i, line.numeric().get(i), line.text(i)));
                  }
                }
                return true;
              });
          return true;
        });
    return values;
  }
}
