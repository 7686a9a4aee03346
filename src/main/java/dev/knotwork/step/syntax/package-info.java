/** From the bytes of a STEP file to compact tables of its values. The generated parser lives here too. */
package dev.knotwork.step.syntax;
