package dev.ballast.regime.engine;

import dev.ballast.facts.Law;
import java.util.regex.Pattern;

/**
 * Finds the classes that rules name. MVEL asks whether each property in a condition is a class, in
 * each imported package. Searching the jar for those thousand names would slow down every start.
 */
final class RuleClassLoader extends ClassLoader {
  /** No class of Java's or of Ballast's starts with a small letter. */
  private static final Pattern PROPERTY =
      Pattern.compile("(?:java[.$]lang|dev[.$]ballast)(?:[.$]++[a-z]\\w*+)++");

  static {
    registerAsParallelCapable();
  }

  RuleClassLoader() {
    super(Law.class.getClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (PROPERTY.matcher(name).matches()) {
      throw new NoSuchClass(name);
    }
    return super.loadClass(name, resolve);
  }

  /** Has no stack trace, which costs more than the search. */
  private static final class NoSuchClass extends ClassNotFoundException {
    private static final long serialVersionUID = 1;

    NoSuchClass(String name) {
      super(name);
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }
}
