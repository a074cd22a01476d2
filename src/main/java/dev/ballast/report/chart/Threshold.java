package dev.ballast.report.chart;

/** A level drawn across a chart, such as a ratio of 100%. */
record Threshold(String label, double value) {}
