package dev.ballast.evidence;

import dev.ballast.close.Calculator;
import dev.ballast.concurrent.Workers;
import dev.ballast.figure.Result;
import dev.ballast.model.Release;
import java.util.Map;
import java.util.function.Function;

/**
 * What a pack is made with.
 *
 * @param outputs the files of a close, by name
 */
public record Engine(
    Calculator calculator,
    Workers workers,
    Function<Result, Map<String, byte[]>> outputs,
    Release release) {}
