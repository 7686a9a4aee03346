/** IGES as a codec. */
@NullMarked
package dev.knotwork.iges.codec;

import org.jspecify.annotations.NullMarked;
