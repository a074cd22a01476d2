/** Dynamic panel regression by Arellano and Bond's difference GMM. */
package dev.ballast.study.drivers;
