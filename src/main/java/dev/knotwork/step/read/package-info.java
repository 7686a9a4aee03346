/** From a STEP file to a model. */
package dev.knotwork.step.read;
