/**
 * What a case's inputs say about each other. The classes here measure, and the rules decide what is
 * doubtful. docs/doubts.md describes each doubt.
 */
package dev.ballast.doubt;
