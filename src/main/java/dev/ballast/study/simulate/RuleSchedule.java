package dev.ballast.study.simulate;

import dev.ballast.study.simulate.RulePiece.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fast piecewise-quadratic version of what the rules conclude from two numbers, for use on a
 * million paths. It assumes no formula: it samples the rules, and cuts a rectangle along straight
 * lines until one quadratic matches their answers throughout each cell. That captures thresholds,
 * floors, caps and ramps. It still asks the rules outside the rectangle, close to a cut, and in any
 * cell that no quadratic fits.
 */
final class RuleSchedule {
  /** The largest accepted difference between a schedule and its rules: 0.00001 bp. */
  static final double TOLERANCE = 1e-9;

  /** Within this distance of a cut, as a share of the rectangle, the rules are asked directly. */
  private static final double MARGIN = 4e-6;

  private static final int MOST_QUESTIONS = 5000;
  private static final int HALVINGS = 28;

  private final Rule rule;
  private final Range across;
  private final Range up;
  private final Node root;
  private boolean whole;

  /** A rule's results as a function of two numbers. Safe to call from any thread. */
  interface Rule {
    double[] at(double x, double y);
  }

  /**
   * The points at which a schedule is first tested: a Fibonacci lattice, so no two share a row or a
   * column.
   */
  private enum Witnesses {
    MANY(144, 89),
    FEW(21, 13),
    NONE(0, 0);

    private final int count;
    private final int stride;

    Witnesses(int count, int stride) {
      this.count = count;
      this.stride = stride;
    }

    private List<Point> points() {
      return IntStream.range(0, count)
          .mapToObj(i -> new Point((i + 0.5) / count, (i * stride % count + 0.5) / count))
          .toList();
    }
  }

  private sealed interface Node {}

  private record Fitted(RulePiece piece) implements Node {}

  private record Unfitted() implements Node {}

  private record Cut(Edge edge, Node left, Node right) implements Node {}

  /** A line through a point, with a normal of length 1. */
  private record Edge(Point through, double nx, double ny) {
    static Edge normalTo(Point through, double dx, double dy) {
      double length = Math.sqrt(dx * dx + dy * dy);
      return new Edge(through, dx / length, dy / length);
    }

    double side(double x, double y) {
      return nx * (x - through.x()) + ny * (y - through.y());
    }

    /** The part of a convex cell that lies beyond the margin on one side. */
    List<Point> clip(List<Point> cell, int sign) {
      List<Point> kept = new ArrayList<>();
      for (int i = 0; i < cell.size(); i++) {
        Point from = cell.get(i);
        Point to = cell.get((i + 1) % cell.size());
        double first = sign * side(from.x(), from.y()) - MARGIN;
        double second = sign * side(to.x(), to.y()) - MARGIN;
        if (first >= 0) {
          kept.add(from);
        }
        if (first * second < 0) {
          kept.add(from.towards(to, first / (first - second)));
        }
      }
      return kept;
    }
  }

  private RuleSchedule(Rule rule, Range across, Range up, Witnesses witnesses) {
    this.rule = rule;
    this.across = across;
    this.up = up;
    List<Point> square =
        List.of(new Point(0, 0), new Point(1, 0), new Point(1, 1), new Point(0, 1));
    this.whole = witnesses != Witnesses.NONE;
    this.root = whole ? new Survey().build(square, witnesses.points()) : new Unfitted();
  }

  static RuleSchedule of(Rule rule, Range across, Range up) {
    return new RuleSchedule(rule, across, up, Witnesses.MANY);
  }

  /**
   * A rougher schedule, built from fewer samples. The caller must check the paths that determine
   * its result.
   */
  static RuleSchedule sketched(Rule rule, Range across, Range up) {
    return new RuleSchedule(rule, across, up, Witnesses.FEW);
  }

  /** A schedule that asks the rules every time. */
  RuleSchedule unfitted() {
    return new RuleSchedule(rule, across, up, Witnesses.NONE);
  }

  /** Whether every cell was fitted. */
  boolean isWhole() {
    return whole;
  }

  double[] at(double first, double second) {
    double x = (first - across.from()) / across.width();
    double y = (second - up.from()) / up.width();
    if (x >= 0 && x <= 1 && y >= 0 && y <= 1) {
      Node node = root;
      while (node instanceof Cut cut) {
        double side = cut.edge().side(x, y);
        if (Math.abs(side) < MARGIN) {
          break;
        }
        node = side < 0 ? cut.left() : cut.right();
      }
      if (node instanceof Fitted leaf) {
        return leaf.piece().at(x, y);
      }
    }
    return rule.at(first, second);
  }

  /** The largest difference from the rules' own answers at a point. */
  double gap(double first, double second) {
    double[] own = at(first, second);
    double[] theirs = rule.at(first, second);
    return IntStream.range(0, own.length)
        .mapToDouble(k -> Math.abs(own[k] - theirs[k]))
        .max()
        .orElseThrow();
  }

  /** Builds the schedule by sampling the rules. */
  private final class Survey {
    private final Map<Point, double[]> answers = new HashMap<>();

    private double[] ask(Point point) {
      return answers.computeIfAbsent(
          point,
          at -> rule.at(across.from() + at.x() * across.width(), up.from() + at.y() * up.width()));
    }

    Node build(List<Point> cell, List<Point> witnesses) {
      if (cell.size() < 3) {
        return new Unfitted();
      }
      Point middle =
          new Point(
              cell.stream().mapToDouble(Point::x).average().orElseThrow(),
              cell.stream().mapToDouble(Point::y).average().orElseThrow());
      List<Point> tests = new ArrayList<>(witnesses);
      for (int i = 0; i < cell.size(); i++) {
        tests.add(cell.get(i).towards(cell.get((i + 1) % cell.size()), 0.5));
        tests.add(cell.get(i));
      }
      for (Point seed :
          Stream.concat(Stream.of(middle), cell.stream().map(corner -> middle.towards(corner, 0.5)))
              .toList()) {
        Optional<RulePiece> found =
            answers.size() < MOST_QUESTIONS ? RulePiece.around(seed, this::ask) : Optional.empty();
        if (found.isPresent()) {
          RulePiece piece = found.get();
          Optional<Point> stray = tests.stream().filter(point -> !holds(piece, point)).findFirst();
          if (stray.isEmpty()) {
            return new Fitted(piece);
          }
          Edge edge = edge(piece, stray.get());
          IntFunction<Node> half =
              sign ->
                  build(
                      edge.clip(cell, sign),
                      witnesses.stream()
                          .filter(point -> sign * edge.side(point.x(), point.y()) > MARGIN)
                          .toList());
          return new Cut(edge, half.apply(-1), half.apply(1));
        }
      }
      whole = false;
      return new Unfitted();
    }

    /**
     * Finds the line at which a piece stops matching the rules, between its centre and a point that
     * it does not match.
     */
    private Edge edge(RulePiece piece, Point stray) {
      Point first = boundary(piece, piece.centre(), stray);
      Edge square =
          Edge.normalTo(first, stray.x() - piece.centre().x(), stray.y() - piece.centre().y());
      for (double reach : new double[] {1.0 / 16, 1.0 / 64, 1.0 / 256}) {
        for (double aside : new double[] {reach / 4, -reach / 4, reach / 32, -reach / 32}) {
          Point beside = first.plus(-square.ny() * aside, square.nx() * aside);
          Point inside = beside.plus(-square.nx() * reach, -square.ny() * reach);
          Point outside = beside.plus(square.nx() * reach, square.ny() * reach);
          if (holds(piece, inside) && !holds(piece, outside)) {
            Point second = boundary(piece, inside, outside);
            Edge edge = Edge.normalTo(first, first.y() - second.y(), second.x() - first.x());
            // Check the line: two points on either side of a corner do not define an edge.
            Point between = first.towards(second, 0.5);
            if (holds(piece, between.plus(edge.nx() * MARGIN, edge.ny() * MARGIN))
                != holds(piece, between.plus(-edge.nx() * MARGIN, -edge.ny() * MARGIN))) {
              return edge;
            }
          }
        }
      }
      return square;
    }

    private Point boundary(RulePiece piece, Point on, Point off) {
      Point inside = on;
      Point outside = off;
      for (int i = 0; i < HALVINGS; i++) {
        Point between = inside.towards(outside, 0.5);
        if (holds(piece, between)) {
          inside = between;
        } else {
          outside = between;
        }
      }
      return inside;
    }

    private boolean holds(RulePiece piece, Point point) {
      return piece.gives(point, ask(point));
    }
  }
}
