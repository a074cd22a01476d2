/**
 * Charts as SVG text. They use presentation attributes alone, with no stylesheet, script or id, so
 * any number can share a page and a PDF renderer can draw them. The same data gives the same bytes.
 */
package dev.ballast.report.chart;
