package dev.ballast.facts;

/** One of the case's exchange rates: units of the reporting currency for one of the other. */
public record ExchangeRate(String currency, String at, String reporting, double rate, int year) {}
