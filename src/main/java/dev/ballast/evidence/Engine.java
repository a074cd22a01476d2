package dev.ballast.evidence;

import dev.ballast.figure.Result;
import dev.ballast.regime.RuleCompiler;
import dev.ballast.study.Workers;
import java.util.Map;
import java.util.function.Function;

/**
 * What a pack is made with.
 *
 * @param outputs the files of a close, by name
 * @param release of Ballast, as it names itself
 */
public record Engine(
    RuleCompiler compiler,
    Workers workers,
    Function<Result, Map<String, byte[]>> outputs,
    String release) {}
