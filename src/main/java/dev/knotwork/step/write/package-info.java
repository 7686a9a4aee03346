/** From a model to a STEP file: a patch of the file that it came from, or a new one. */
package dev.knotwork.step.write;
