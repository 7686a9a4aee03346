/** IGES's 80-column lines, and the free format within them. */
package dev.knotwork.iges.syntax;
