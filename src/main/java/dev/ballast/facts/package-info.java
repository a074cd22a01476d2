/**
 * What rules read and conclude. Ballast puts one question at a time to the rules, so most facts
 * need no key. A rule makes a conclusion with its factory, never with its constructor: records here
 * may gain components, and lose none.
 */
package dev.ballast.facts;
