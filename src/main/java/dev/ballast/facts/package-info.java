/**
 * The facts that rules read and conclude. Ballast asks the rules one question at a time, so most
 * facts need no key. A rule must create a conclusion with its factory method, never its
 * constructor, because these records may gain components. They never lose any.
 */
package dev.ballast.facts;
