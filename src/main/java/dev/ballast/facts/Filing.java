package dev.ballast.facts;

import java.time.LocalDate;

/** Asks for the {@link Taxonomy} in which the templates are filled. */
public record Filing(LocalDate date) {}
