/**
 * The kinds of figure that a close can have, by subject. A released spelling never changes, because
 * users' files name figures by it. {@link dev.ballast.ids.Catalogue} lists the kinds and their
 * keys.
 */
package dev.ballast.ids;
