package dev.ballast.facts;

/** A topic in which the regime differs from the law under which EIOPA made its publication. */
public record ChangedTopic(String name) {}
