/** What the parsers of all formats share. */
@NullMarked
package dev.knotwork.text.syntax;

import org.jspecify.annotations.NullMarked;
